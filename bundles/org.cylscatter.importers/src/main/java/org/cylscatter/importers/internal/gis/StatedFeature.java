package org.cylscatter.importers.internal.gis;

import java.nio.file.Path;
import org.cylscatter.api.Codes;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.importers.internal.built.Stated;
import org.cylscatter.importers.internal.draft.ColumnMeaning;
import org.cylscatter.io.Quantities;
import org.cylscatter.scene.SourceLines;
import org.eclipse.emf.ecore.EObject;

/** A feature of a map, as far as it tells how its structure is built. */
record StatedFeature(Path file, GisProperties properties) implements Stated {
    @Override
    public Intent intent() {
        return asksForMaterials() ? Intent.MIXED : Intent.FOREIGN;
    }

    /** An export has the property {@code assumed}. */
    @Override
    public boolean asksForMaterials() {
        return properties.names().stream().anyMatch(name -> name.meaning() == ColumnMeaning.ASSUMED)
                || ColumnMeaning.TELLING.stream().anyMatch(properties::has)
                || ColumnMeaning.MAKEUP.stream().anyMatch(properties::isChosen);
    }

    @Override
    public String text(ColumnMeaning column) {
        return GisDraft.printable(properties.text(column));
    }

    @Override
    public String heading(ColumnMeaning column) {
        return GisDraft.printable(properties.names(column).get(0).key());
    }

    @Override
    public double length(ColumnMeaning column) {
        if (intent() != Intent.FOREIGN || column != ColumnMeaning.WIDTH && column != ColumnMeaning.TOP_WIDTH) {
            return properties.length(column);
        }
        try {
            return properties.size(column);
        } catch (InvalidInputException e) {
            refuse(column, "give one number of metres above zero");
            return Double.NaN;
        }
    }

    @Override
    public double number(ColumnMeaning column) {
        try {
            return properties.has(column) ? Quantities.number(text(column)) : Double.NaN;
        } catch (InvalidInputException e) {
            if (intent() == Intent.FOREIGN) {
                refuse(column, "give a number");
                return Double.NaN;
            }
            throw error(Codes.INVALID_VALUE, column, "give a number with a decimal point");
        }
    }

    @Override
    public double unit(ColumnMeaning column) {
        double unit = LengthTexts.unitIn(heading(column) + " " + properties.choice(column));
        return Double.isNaN(unit) ? 1 : unit;
    }

    @Override
    public boolean isMarked(String name) {
        return properties.marks().contains(name);
    }

    @Override
    public InvalidInputException error(String code, ColumnMeaning column, String cure) {
        return properties.error(code, column, cure);
    }

    @Override
    public void doubt(String code, String problem, String cure) {
        properties.doubts().add(new GisDraft.Doubt(code, "structures " + problem, cure));
    }

    @Override
    public void locate(EObject object) {
        SourceLines.mark(object, file, properties.feature().line());
    }
}
