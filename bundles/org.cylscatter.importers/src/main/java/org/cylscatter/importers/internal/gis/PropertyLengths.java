package org.cylscatter.importers.internal.gis;

import java.util.List;
import java.util.Set;
import org.cylscatter.api.Codes;
import org.cylscatter.importers.GisCodes;
import org.cylscatter.importers.ImportCodes;
import org.cylscatter.importers.internal.draft.ColumnMeaning;
import org.cylscatter.io.IoCodes;

/** Turns the properties of one feature into metres, by whichever unit the file or the user states. */
final class PropertyLengths {
    /** No mast is thinner in millimetres, so a smaller bare diameter is in metres whatever OpenStreetMap says. */
    private static final double THINNEST = 20;

    /** Up to here a bare diameter may be the metres of a rotor or a cooling tower. */
    private static final double WIDEST = 200;

    private static final GisDraft.Doubt MILLIMETRES = new GisDraft.Doubt(
            GisCodes.UNIT_ASSUMED,
            "structures have a diameter with no unit, which OpenStreetMap counts in millimetres, and it was read so",
            "If it is in metres, give --column base_diameter_m=diameter.");
    private static final GisDraft.Doubt ROTOR_OR_TOWER = new GisDraft.Doubt(
            ImportCodes.IGNORED_COLUMNS,
            "turbines have a diameter too large for a tower in metres and too small in millimetres; it was not read",
            "If it is the rotor's, give --column rotor_diameter=diameter.");

    private final GisProperties properties;
    private final double verticalUnit;

    PropertyLengths(GisProperties properties, double verticalUnit) {
        this.properties = properties;
        this.verticalUnit = verticalUnit;
    }

    /** NaN if a mapper's free text is no length, which is noted as a doubt. */
    double metres(PropertyName name, ColumnMeaning meaning) {
        String value = properties.value(name);
        boolean mapped = properties.tags().isMapped();
        double unit = statedUnit(name, meaning);
        if (Double.isNaN(unit) && LengthTexts.isBare(value)) {
            if (mapped && "diameter".equals(name.key()) && meaning == ColumnMeaning.BASE_DIAMETER) {
                unit = diameterUnit(LengthTexts.metres(value, 1));
                if (Double.isNaN(unit)) {
                    return Double.NaN;
                }
            } else {
                unit = unstatedUnit(name, meaning);
            }
        }
        double metres = LengthTexts.metres(value, unit);
        if (mapped && (Double.isNaN(metres) || metres <= 0 && !isLevel(meaning))) {
            double larger = LengthTexts.larger(value, unit);
            String taken = larger > 0 ? "two numbers, and the larger was taken" : "no length, and was not read";
            properties
                    .doubts()
                    .add(new GisDraft.Doubt(
                            ImportCodes.IGNORED_COLUMNS,
                            "structures have a tag " + GisInput.quote(name.key()) + " that is " + taken,
                            "Give one number of metres, or add ft."));
            return larger > 0 ? larger : Double.NaN;
        }
        if (Double.isNaN(metres)) {
            throw properties.error(
                    Codes.INVALID_VALUE, name, "give one number of metres with a decimal point, or add ft");
        }
        return metres;
    }

    private static boolean isLevel(ColumnMeaning meaning) {
        return meaning == ColumnMeaning.Z || meaning == ColumnMeaning.TOP_ELEVATION;
    }

    private double diameterUnit(double number) {
        if (!(number >= THINNEST)) {
            return 1;
        }
        if (number < WIDEST && properties.tags().isWind()) {
            properties.doubts().add(ROTOR_OR_TOWER);
            return Double.NaN;
        }
        if (number < WIDEST) {
            properties.doubts().add(MILLIMETRES);
        }
        return 1e-3;
    }

    private double unstatedUnit(PropertyName name, ColumnMeaning meaning) {
        if (isLevel(meaning) && verticalUnit != 1) {
            return verticalUnit;
        }
        boolean aviation = Set.of("agl", "amsl").contains(PropertyName.letters(name.key()));
        if (aviation
                && properties.names().stream()
                        .anyMatch(other -> Set.of("oas", "oasnumber").contains(PropertyName.letters(other.key())))) {
            // The FAA's obstacle data, whose numbers these are, is in feet.
            return LengthTexts.unit("ft");
        }
        if (aviation || verticalUnit != 1) {
            properties
                    .doubts()
                    .add(new GisDraft.Doubt(
                            GisCodes.UNIT_ASSUMED,
                            "structures give " + GisInput.quote(name.key())
                                    + " with no unit, and it was read as metres",
                            "If it is in feet, give --column \"" + meaning.label() + "_ft="
                                    + GisDraft.printable(name.key()) + "\"."));
        }
        return 1;
    }

    /** The user's unit, or else that of the name, the display name or a property for units; NaN if there is none. */
    private double statedUnit(PropertyName name, ColumnMeaning meaning) {
        double chosen = LengthTexts.unitIn(properties.choice(meaning));
        if (!Double.isNaN(chosen)
                || !LengthTexts.isBare(properties.value(name)) && name.key().indexOf('(') < 0) {
            return chosen;
        }
        String both = name.key() + " " + name.label();
        if (LengthTexts.hasStrangeUnit(both)
                || !properties.isChosen(meaning) && LengthTexts.hasStrangeNote(name.key())) {
            throw properties.error(
                    IoCodes.AMBIGUOUS,
                    name,
                    "let its brackets name only the unit, as (m) or (ft), or give --column \"" + meaning.label() + "_m="
                            + GisDraft.printable(name.key()) + "\" if it is that in metres");
        }
        double unit = Double.NaN;
        for (double next : List.of(LengthTexts.unitIn(name.key()), LengthTexts.unitIn(name.label()), ownUnit(name))) {
            if (Math.abs(next / unit - 1) > 1e-3) {
                throw properties.error(
                        IoCodes.AMBIGUOUS,
                        name,
                        "the file states two units for it, so name one, as in --column \"" + meaning.label() + "_ft="
                                + GisDraft.printable(name.key()) + "\"");
            }
            unit = Double.isNaN(next) ? unit : next;
        }
        return Double.isNaN(unit) ? sharedUnit(name, meaning) : unit;
    }

    /** The unit in a property that is named after this one, as {@code height_uom} is. */
    private double ownUnit(PropertyName name) {
        String letters = PropertyName.letters(name.key());
        for (PropertyName other : properties.names()) {
            if (letters.equals(other.unitOf()) && !GisProperties.isUnknown(properties.value(other))) {
                return requiredUnit(other);
            }
        }
        return Double.NaN;
    }

    /** The unit in a property such as {@code hub_unit}, {@code elevation_unit} or {@code uom}. */
    private double sharedUnit(PropertyName name, ColumnMeaning meaning) {
        String letters = PropertyName.letters(name.key());
        for (PropertyName other : properties.names()) {
            String stem = other.unitOf();
            if (stem != null
                    && stem.length() > 2
                    && letters.startsWith(stem)
                    && !GisProperties.isUnknown(properties.value(other))) {
                return requiredUnit(other);
            }
        }
        if (isLevel(meaning) && properties.has(ColumnMeaning.ELEVATION_UNIT)) {
            return requiredUnit(properties.names(ColumnMeaning.ELEVATION_UNIT).get(0));
        }
        for (PropertyName other : properties.names(ColumnMeaning.UNIT)) {
            // A bare "unit" may be that of the power, or a part of a plant.
            boolean ofLengths =
                    properties.isChosen(ColumnMeaning.UNIT) || other.unitOf() != null && !"".equals(other.unitOf());
            double unit = ofLengths ? requiredUnit(other) : LengthTexts.unit(properties.value(other));
            if (!Double.isNaN(unit)) {
                return unit;
            }
        }
        return Double.NaN;
    }

    private double requiredUnit(PropertyName name) {
        double unit = LengthTexts.unit(properties.value(name));
        if (Double.isNaN(unit)) {
            throw properties.error(Codes.INVALID_VALUE, name, "give the unit as m or ft");
        }
        return unit;
    }
}
