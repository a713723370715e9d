package org.cylscatter.api;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A dielectric, which may be lossy. A named one has a source, and a range of frequencies outside which the models warn.
 * Metal is no material: it is what a cylinder with no {@link Makeup} is.
 *
 * @since 1.2
 */
public final class Material {
    /** The name that files give to a perfect conductor. */
    public static final String METAL = "metal";

    /** Plain concrete. With a mesh of bars in it, it is metal at VHF. */
    public static final Material CONCRETE =
            listed("concrete", 5.24, f -> 0.0462 * Math.pow(f, 0.7822), 1e9, 100e9, "ITU-R P.2040-3, table 3");

    /** Wood. */
    public static final Material WOOD =
            listed("wood", 1.99, f -> 0.0047 * Math.pow(f, 1.0718), 1e6, 100e9, "ITU-R P.2040-3, table 3");

    /** Glass in epoxy, with a loss tangent of 0.02. */
    public static final Material GLASS_FIBRE = listed(
            "glass-fibre",
            4.5,
            f -> 0.005007 * f,
            1e6,
            10e9,
            "KiCad's values for FR-4, in place of a blade's laminate");

    /** Pure ice at -10 &deg;C. */
    public static final Material ICE =
            listed("ice", 3.18, f -> 1.49e-5 + 4.17e-6 * f * f, 10e6, 100e9, "Mätzler (2006), pure ice at -10 °C");

    /** A named material; its conductivity is in S/m at a frequency in GHz. */
    private record Entry(
            String name,
            double permittivity,
            DoubleUnaryOperator conductivity,
            double lowest,
            double highest,
            String source) {}

    private static final double MOST_PERMITTIVITY = 1e4;
    private static final double MOST_CONDUCTIVITY = 1e8;

    private final @Nullable Entry entry;
    private final double permittivity;
    private final OptionalDouble conductivity;

    private Material(@Nullable Entry entry, double permittivity, OptionalDouble conductivity) {
        Require.that(
                permittivity >= 1 && permittivity <= MOST_PERMITTIVITY,
                "A material's permittivity",
                permittivity,
                "from 1 to 10000");
        conductivity.ifPresent(value -> Require.that(
                value >= 0 && value <= MOST_CONDUCTIVITY, "A material's conductivity", value, "from 0 to 1e8 S/m"));
        this.entry = entry;
        this.permittivity = permittivity;
        this.conductivity = conductivity;
    }

    private static Material listed(
            String name, double permittivity, DoubleUnaryOperator law, double lowest, double highest, String source) {
        return new Material(
                new Entry(name, permittivity, law, lowest, highest, source), permittivity, OptionalDouble.empty());
    }

    /** One with a real relative permittivity and a conductivity (S/m) that hold at every frequency. */
    public static Material of(double permittivity, double conductivity) {
        return new Material(null, permittivity, OptionalDouble.of(conductivity));
    }

    /** Those that have a name. Later releases may add to them. */
    public static List<Material> known() {
        return List.of(CONCRETE, WOOD, GLASS_FIBRE, ICE);
    }

    /**
     * The known material of a name, in any case.
     *
     * @throws InvalidInputException with {@link Codes#UNKNOWN_MATERIAL} if there is none
     */
    public static Material named(String name) {
        String wanted = name.strip().toLowerCase(Locale.ROOT);
        return known().stream()
                .filter(material -> material.name().equals(Optional.of(wanted)))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(Finding.error(
                        Codes.UNKNOWN_MATERIAL,
                        "No material is called '" + name + "'; use " + METAL + ", "
                                + known().stream().map(Material::toString).collect(Collectors.joining(", "))
                                + ", or give a permittivity and a conductivity.")));
    }

    /** This material with another real relative permittivity. */
    public Material withPermittivity(double relative) {
        return new Material(entry, relative, conductivity);
    }

    /** This material with one conductivity (S/m) at every frequency. */
    public Material withConductivity(double siemensPerMetre) {
        return new Material(entry, permittivity, OptionalDouble.of(siemensPerMetre));
    }

    /** The name of the known material that it is, or was made from. */
    public Optional<String> name() {
        return Optional.ofNullable(entry).map(Entry::name);
    }

    /** Where that material's constants come from. */
    public Optional<String> source() {
        return Optional.ofNullable(entry).map(Entry::source);
    }

    /** The least frequency (Hz) at which it is known; zero once its conductivity is given. */
    public double lowestFrequency() {
        return entry == null || conductivity.isPresent() ? 0 : entry.lowest();
    }

    /** The greatest frequency (Hz) at which it is known; infinite once its conductivity is given. */
    public double highestFrequency() {
        return entry == null || conductivity.isPresent() ? Double.POSITIVE_INFINITY : entry.highest();
    }

    /** Its complex relative permittivity at a frequency (Hz). The imaginary part is not positive. */
    public Complex permittivityAt(double frequency) {
        double sigma = conductivity.orElseGet(
                () -> Objects.requireNonNull(entry).conductivity().applyAsDouble(frequency / 1e9));
        return new Complex(permittivity, -sigma * FreeSpace.IMPEDANCE / FreeSpace.wavenumber(frequency));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Material that
                && name().equals(that.name())
                && Double.compare(permittivity, that.permittivity) == 0
                && conductivity.equals(that.conductivity);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name(), permittivity, conductivity);
    }

    @Override
    public String toString() {
        if (entry != null && permittivity == entry.permittivity() && conductivity.isEmpty()) {
            return entry.name();
        }
        return name().orElse("a material") + " of permittivity " + permittivity
                + (conductivity.isPresent() ? " and " + conductivity.getAsDouble() + " S/m" : "");
    }
}
