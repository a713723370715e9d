package org.cylscatter.importers.internal.built;

import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Material;
import org.cylscatter.importers.ImportCodes;
import org.cylscatter.importers.internal.draft.ColumnMeaning;
import org.cylscatter.scene.model.Makeup;
import org.cylscatter.scene.model.SceneFactory;
import org.eclipse.emf.ecore.EAttribute;

/**
 * Reads what a body or a blade is made of. A register's word for a material is no request to compute with it, and its
 * concrete is reinforced, so such a body stays metal, with a warning.
 */
final class StatedMakeup {
    /** The columns of one makeup. */
    record Columns(
            ColumnMeaning material,
            ColumnMeaning permittivity,
            ColumnMeaning conductivity,
            ColumnMeaning wall,
            ColumnMeaning coreRadius,
            ColumnMeaning coreDiameter) {}

    static final Columns BODY = new Columns(
            ColumnMeaning.MATERIAL,
            ColumnMeaning.PERMITTIVITY,
            ColumnMeaning.CONDUCTIVITY,
            ColumnMeaning.WALL,
            ColumnMeaning.CORE_RADIUS,
            ColumnMeaning.CORE_DIAMETER);
    static final Columns BLADES = new Columns(
            ColumnMeaning.BLADE_MATERIAL,
            ColumnMeaning.BLADE_PERMITTIVITY,
            ColumnMeaning.BLADE_CONDUCTIVITY,
            ColumnMeaning.BLADE_WALL,
            ColumnMeaning.BLADE_CORE_RADIUS,
            ColumnMeaning.BLADE_CORE_DIAMETER);

    private static final double MOST_PERMITTIVITY = 1e4;
    private static final double MOST_CONDUCTIVITY = 1e8;

    /** In S/m. From here on a body reflects all but a hundredth, as the perfect conductor that it is taken for. */
    private static final double METALLIC = 1e4;

    /** Sizes that differ by less than this share of the radius meet. */
    private static final double ROUNDING = 1e-9;

    private final Stated row;
    private final Columns columns;

    private StatedMakeup(Stated row, Columns columns) {
        this.row = row;
        this.columns = columns;
    }

    static StatedMakeup ofBody(Stated row) {
        return new StatedMakeup(row, BODY);
    }

    static StatedMakeup ofBlades(Stated row) {
        return new StatedMakeup(row, BLADES);
    }

    /**
     * The makeup; nothing for metal.
     *
     * @param plain whether the row is a cylinder of stated sizes, whose material counts without being asked for
     */
    Optional<Makeup> read(boolean plain) {
        String text = row.text(columns.material());
        MaterialWord word = text.isEmpty() ? MaterialWord.NONE : MaterialWord.of(text);
        boolean asked = row.asksForMaterials();
        double permittivity = asked ? within(columns.permittivity(), 1, MOST_PERMITTIVITY) : Double.NaN;
        if (word == MaterialWord.METAL || word == MaterialWord.NONE && Double.isNaN(permittivity)) {
            requireMetal(permittivity);
            return Optional.empty();
        }
        Optional<Material> named = word.material();
        double conductivity = asked ? within(columns.conductivity(), 0, MOST_CONDUCTIVITY) : Double.NaN;
        if (named.isEmpty()
                && word != MaterialWord.NONE
                && (Double.isNaN(permittivity) || Double.isNaN(conductivity))) {
            keepUnknown(
                    word == MaterialWord.UNKNOWN && row.intent() == Stated.Intent.OWN || !Double.isNaN(permittivity));
            return Optional.empty();
        }
        boolean meant = plain || row.intent() == Stated.Intent.OWN && word != MaterialWord.CONCRETE;
        if (!asked && (!meant || row.intent() == Stated.Intent.FOREIGN)) {
            keepMetal(word);
            return Optional.empty();
        }
        Makeup makeup = SceneFactory.eINSTANCE.createMakeup();
        named.flatMap(Material::name).ifPresent(makeup::setMaterial);
        ifKnown(permittivity, makeup::setPermittivity);
        ifKnown(conductivity, makeup::setConductivity);
        ifKnown(row.size(columns.wall()), makeup::setWall);
        double core = row.radius(columns.coreRadius(), columns.coreDiameter());
        ifKnown(core > 0 ? core : Double.NaN, makeup::setCoreRadius);
        mark(makeup);
        if (word == MaterialWord.CONCRETE && !makeup.isSetCoreRadius() && Double.isNaN(conductivity)) {
            row.doubt(
                    ImportCodes.MATERIAL_ASSUMED,
                    "are computed as plain concrete, which echoes up to 8 dB less than metal",
                    "Towers and chimneys are reinforced, which makes them metal to a VOR: for those write 'reinforced"
                            + " concrete', and for the others 'plain concrete'.");
        }
        row.locate(makeup);
        return Optional.of(makeup);
    }

    private static void ifKnown(double value, DoubleConsumer setter) {
        if (!Double.isNaN(value)) {
            setter.accept(value);
        }
    }

    private double within(ColumnMeaning column, double least, double most) {
        double value = row.number(column);
        if (value < least || value > most) {
            throw row.error(
                    Codes.INVALID_VALUE,
                    column,
                    "give " + (least == 0 ? "S/m from 0 to 1e8" : "a relative one from 1 to 10000") + ", or nothing");
        }
        return value;
    }

    private void requireMetal(double permittivity) {
        if (!Double.isNaN(permittivity)) {
            throw row.error(
                    Codes.INVALID_VALUE,
                    columns.permittivity(),
                    "metal is a perfect conductor, so delete this or the material");
        }
        if (row.asksForMaterials() && row.number(columns.conductivity()) < METALLIC) {
            row.doubt(
                    ImportCodes.MATERIAL_ASSUMED,
                    "are taken for metal, though their '" + row.heading(columns.conductivity()) + "' is low",
                    "For a dielectric, give its name or its permittivity too.");
        }
    }

    private void keepUnknown(boolean refused) {
        String cure = "use " + Material.METAL + ", "
                + Material.known().stream().map(Material::toString).collect(Collectors.joining(", "))
                + ", or give both " + columns.permittivity().label() + " and "
                + columns.conductivity().label();
        if (refused) {
            throw row.error(
                    Codes.UNKNOWN_MATERIAL,
                    columns.material(),
                    cure + ". To keep all as metal, give --column "
                            + columns.material().label() + "=");
        }
        row.doubt(
                ImportCodes.MATERIAL_ASSUMED,
                "are taken for metal, since their '" + row.heading(columns.material()) + "' is no one known material",
                "If that will not do, " + cure + "; a hybrid tower also takes material_height.");
    }

    private void keepMetal(MaterialWord word) {
        String heading = row.heading(columns.material());
        row.doubt(
                ImportCodes.MATERIAL_ASSUMED,
                "are taken for metal, though their '" + heading + "' says "
                        + word.material().orElseThrow(),
                (word == MaterialWord.CONCRETE ? "Reinforced concrete is metal to a VOR. " : "")
                        + "To compute them as dielectrics, give --column \""
                        + columns.material().label() + "=" + heading + "\".");
    }

    private void mark(Makeup makeup) {
        Map<String, ColumnMeaning> features = Map.of(
                "material", columns.material(),
                "permittivity", columns.permittivity(),
                "conductivity", columns.conductivity(),
                "wall", columns.wall(),
                "coreRadius", columns.coreRadius());
        for (EAttribute feature : makeup.eClass().getEAttributes()) {
            ColumnMeaning column = features.get(feature.getName());
            if (column != null && row.isMarked(column.label())) {
                makeup.getAssumed().add(feature.getName());
            }
        }
    }

    /** Refuses a wall or a core that does not fit into a radius (m), which the words describe. */
    void requireFit(Makeup makeup, double radius, String what) {
        double room = radius - makeup.getWall();
        if (room < -ROUNDING * radius) {
            throw row.error(
                    Codes.WALL_TOO_THICK,
                    columns.wall(),
                    "that is more than " + what + ", " + (float) radius
                            + " m, so check its unit, or leave it blank for a solid body");
        }
        if (makeup.isSetCoreRadius()
                && makeup.getCoreRadius() > room + (makeup.isSetWall() ? ROUNDING : -ROUNDING) * radius) {
            throw row.error(
                    Codes.CORE_OUTSIDE,
                    Double.isNaN(row.length(columns.coreRadius())) ? columns.coreDiameter() : columns.coreRadius(),
                    "that does not fit into " + what + (makeup.isSetWall() ? " less the wall, " : ", ") + (float) room
                            + " m, so make the core thinner, or the body metal");
        }
    }
}
