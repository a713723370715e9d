package org.cylscatter.jobs.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cylscatter.api.Antenna;
import org.cylscatter.api.AntennaPattern;
import org.cylscatter.api.Dipole;
import org.cylscatter.api.Illumination;
import org.cylscatter.api.PlaneWave;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.SampledField;
import org.cylscatter.importers.SourceFiles;
import org.cylscatter.io.Quantities;
import org.cylscatter.jobs.Arguments;
import org.cylscatter.jobs.Parameter;
import org.cylscatter.jobs.ParameterGroup;
import org.cylscatter.jobs.value.Positions;
import org.cylscatter.jobs.value.Refusals;
import org.cylscatter.jobs.value.Values;
import org.jspecify.annotations.Nullable;

/** The options that say what lights the scene. */
public final class SourceOptions {
    private static final String PLANE = "Plane wave";
    private static final String AERIAL = "Antenna";
    private static final String NEAR = "Sampled field, near source";
    private static final String DISTANT = "Sampled field, distant source";
    private static final ParameterGroup KINDS =
            ParameterGroup.ofAlternatives("Source", PLANE, "Dipole", "Loop", AERIAL, NEAR, DISTANT);

    private static final Parameter DIRECTION = Parameter.of(
                    "direction",
                    "DX,DY,DZ",
                    "A plane wave that travels this way: 1 V/m, with zero phase at the origin.")
            .withUnit("x,y,z")
            .withStart("1,0,0")
            .withGroup(KINDS, PLANE, DISTANT);

    private static final Parameter POLARIZATION = Parameter.of(
                    "polarization", "V|H", "E of the plane wave or the antenna: vertical or horizontal.")
            .withTitle("Polarisation")
            .withChoices("V", "H")
            .withGroup(KINDS, PLANE, AERIAL);

    private static final Parameter DIPOLE = Parameter.of(
                    "dipole", "X,Y,Z", "A short electric dipole here, whose far field broadside is exp(-jkr)/r V/m.")
            .withUnit("x,y,z")
            .withStart("{west},{north},{z+30}")
            .withGroup(KINDS, "Dipole");

    private static final Parameter AXIS = Parameter.of("axis", "AX,AY,AZ", "The dipole's axis.")
            .withUnit("x,y,z")
            .withStart("0,0,1")
            .withGroup(KINDS, "Dipole");

    private static final Parameter LOOP = Parameter.of(
                    "loop",
                    "X,Y,Z",
                    "A small horizontal loop here, as of a VOR, whose level far field is exp(-jkr)/r V/m.")
            .withUnit("x,y,z")
            .withStart("{west},{north},{z+5}")
            .withGroup(KINDS, "Loop");

    private static final Parameter ANTENNA = Parameter.of("antenna", "X,Y,Z", "An antenna with a gain pattern here.")
            .withUnit("x,y,z")
            .withStart("{west},{north},{z+30}")
            .withGroup(KINDS, AERIAL);

    private static final Parameter PATTERN = Parameter.file(
                    "pattern",
                    "Its pattern: a table of gain (dBi) by azimuth, elevation or both, or an MSI or NSMA file."
                            + " Default: isotropic.")
            .withGroup(KINDS, AERIAL);

    private static final Parameter POWER = Parameter.of(
                    "power", "P", "The power that it radiates, as in 50, 50W or 25kW.")
            .withStart("1W")
            .withGroup(KINDS, AERIAL);

    private static final Parameter HEADING = Parameter.of("heading", "DEG", "Its compass bearing. Default: 0, north.")
            .withUnit("\u00B0")
            .withGroup(KINDS, AERIAL);

    private static final Parameter TILT = Parameter.of("tilt", "DEG", "Its tilt, positive upwards. Default: 0.")
            .withUnit("\u00B0")
            .withGroup(KINDS, AERIAL);

    private static final Parameter SAMPLED = Parameter.file(
                    "sampled",
                    "Your own incident field up each tower, the ground's reflection included, in the columns"
                            + " that '--field incident --along-towers STEP' writes.")
            .withTitle("Sampled field")
            .withGroup(KINDS, NEAR, DISTANT);

    private static final Parameter SOURCE = Parameter.of(
                    "source",
                    "X,Y,Z",
                    "Where the sampled field comes from; for a distant source, give --direction instead.")
            .withTitle("Comes from")
            .withUnit("x,y,z")
            .withGroup(KINDS, NEAR);

    /** The settings, in the order in which they are shown. */
    public static final List<Parameter> PARAMETERS = List.of(
            DIRECTION, POLARIZATION, DIPOLE, AXIS, LOOP, ANTENNA, PATTERN, POWER, HEADING, TILT, SAMPLED, SOURCE);

    private final @Nullable String direction;
    private final @Nullable String polarization;
    private final @Nullable String dipole;
    private final @Nullable String axis;
    private final @Nullable String loop;
    private final @Nullable String antenna;
    private final @Nullable Path pattern;
    private final @Nullable String power;
    private final @Nullable String heading;
    private final @Nullable String tilt;
    private final @Nullable Path sampled;
    private final @Nullable String source;

    /** Takes their values. */
    public SourceOptions(Arguments arguments) {
        direction = arguments.text(DIRECTION).orElse(null);
        polarization = arguments.text(POLARIZATION).orElse(null);
        dipole = arguments.text(DIPOLE).orElse(null);
        axis = arguments.text(AXIS).orElse(null);
        loop = arguments.text(LOOP).orElse(null);
        antenna = arguments.text(ANTENNA).orElse(null);
        pattern = arguments.file(PATTERN).orElse(null);
        power = arguments.text(POWER).orElse(null);
        heading = arguments.text(HEADING).orElse(null);
        tilt = arguments.text(TILT).orElse(null);
        sampled = arguments.file(SAMPLED).orElse(null);
        source = arguments.text(SOURCE).orElse(null);
    }

    /** The one source, at a frequency (Hz). */
    public Illumination illumination(double frequency, Positions positions) {
        if (sampled != null) {
            return SourceFiles.readColumns(sampled, emptySampledField(frequency, positions));
        }
        if (antenna != null) {
            allow("--antenna", "--polarization", "--power", "--pattern", "--heading", "--tilt");
            return antenna(antenna, frequency, positions);
        }
        if (loop != null) {
            allow("--loop");
            return Dipole.horizontalLoop(positions.of("--loop", loop));
        }
        if (dipole != null) {
            allow("--dipole", "--axis");
            return Dipole.electric(
                    positions.of("--dipole", dipole),
                    Values.of("--axis", needed("--dipole", "--axis AX,AY,AZ", axis), Values::direction));
        }
        if (direction != null) {
            allow("--direction", "--polarization");
            return PlaneWave.of(Values.of("--direction", direction, Values::direction), polarizationOf("--direction"));
        }
        throw Refusals.usage("Give one source: --direction, --dipole, --loop, --antenna or --sampled.");
    }

    private SampledField emptySampledField(double frequency, Positions positions) {
        if (source != null) {
            allow("--sampled", "--source");
            return SampledField.fromSource(positions.of("--source", source), frequency);
        }
        allow("--sampled", "--direction");
        String way = needed("--sampled", "--source X,Y,Z or --direction DX,DY,DZ", direction);
        return SampledField.travelling(Values.of("--direction", way, Values::direction), frequency);
    }

    private Antenna antenna(String position, double frequency, Positions positions) {
        Antenna level = Antenna.of(
                positions.of("--antenna", position),
                Values.of("--power", needed("--antenna", "--power in watts", power), Quantities::power),
                polarizationOf("--antenna"),
                pattern == null
                        ? AntennaPattern.ISOTROPIC
                        : SourceFiles.readPattern(pattern, frequency, polarizationOf("--antenna")));
        Antenna turned = heading == null
                ? level
                : Values.of("--heading", heading, text -> level.withHeadingDegrees(Quantities.number(text)));
        return tilt == null
                ? turned
                : Values.of("--tilt", tilt, text -> turned.withTiltDegrees(Quantities.number(text)));
    }

    /** Refuses every option but a source's own, since one that was ignored would leave its user misled. */
    private void allow(String chosen, String... companions) {
        Map<String, @Nullable Object> all = new LinkedHashMap<>();
        all.put("--direction", direction);
        all.put("--polarization", polarization);
        all.put("--dipole", dipole);
        all.put("--axis", axis);
        all.put("--loop", loop);
        all.put("--antenna", antenna);
        all.put("--pattern", pattern);
        all.put("--power", power);
        all.put("--heading", heading);
        all.put("--tilt", tilt);
        all.put("--sampled", sampled);
        all.put("--source", source);
        all.values().removeIf(Objects::isNull);
        List<String> others = new ArrayList<>(all.keySet());
        others.remove(chosen);
        others.removeAll(List.of(companions));
        if (!others.isEmpty()) {
            throw Refusals.usage("Give one source: " + chosen + " does not go with " + String.join(", ", others) + ".");
        }
    }

    private static String needed(String chosen, String option, @Nullable String value) {
        if (value == null) {
            throw Refusals.usage("The source " + chosen + " needs " + option + ".");
        }
        return value;
    }

    private Polarization polarizationOf(String chosen) {
        return Polarization.valueOf(needed(chosen, "--polarization V or H", polarization));
    }
}
