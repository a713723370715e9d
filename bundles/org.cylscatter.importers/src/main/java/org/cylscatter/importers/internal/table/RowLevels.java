package org.cylscatter.importers.internal.table;

import java.util.List;
import java.util.Set;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.importers.GisCodes;
import org.cylscatter.importers.internal.draft.ColumnMeaning;
import org.cylscatter.io.IoCodes;
import org.cylscatter.io.TableReader;
import org.cylscatter.scene.model.BareCylinder;
import org.cylscatter.scene.model.LatticeMast;
import org.cylscatter.scene.model.Structure;
import org.cylscatter.scene.model.Turbine;

/** The foot, the top and the height of the current row, of which any two give the third. */
final class RowLevels {
    /** By how many metres, and what share of the height, rounded figures may disagree. */
    private static final double SLACK = 2;

    private static final double SLACK_SHARE = 0.03;

    private final TableReader table;
    private final TableColumns columns;
    private final Doubts doubts;
    private final boolean bareTop;
    private final boolean bareFoot;

    RowLevels(TableReader table, TableColumns columns, Doubts doubts) {
        this.table = table;
        this.columns = columns;
        this.doubts = doubts;
        bareTop = isBare(ColumnMeaning.TOP_ELEVATION) && !columns.has(ColumnMeaning.Z);
        bareFoot = isBare(ColumnMeaning.Z)
                && !columns.has(ColumnMeaning.TOP_ELEVATION)
                && columns.has(ColumnMeaning.HEIGHT)
                && !columns.has(ColumnMeaning.HUB_HEIGHT)
                && !columns.has(ColumnMeaning.ROTOR_DIAMETER)
                && !columns.hasRadius();
    }

    private boolean isBare(ColumnMeaning column) {
        return columns.has(column) && !columns.isChosen(column) && HeadingMeanings.isBare(columns.heading(column));
    }

    /** The height (m) from the foot to the top, for a row that states none; NaN unless it gives both. */
    double span() {
        double span = columns.known(ColumnMeaning.TOP_ELEVATION) - columns.known(ColumnMeaning.Z);
        if (span <= 0) {
            throw table.error(
                    IoCodes.AMBIGUOUS,
                    columns.heading(ColumnMeaning.TOP_ELEVATION) + " is '" + columns.text(ColumnMeaning.TOP_ELEVATION)
                            + "', not above " + columns.heading(ColumnMeaning.Z) + "; say which is which with --column"
                            + " z=HEADING and --column top_elevation=HEADING.");
        }
        return span;
    }

    /** Sets the z of a structure that has its shape; false if z had to be assumed. */
    boolean stand(Structure structure, boolean onEarth) {
        double foot = columns.known(ColumnMeaning.Z);
        double top = columns.known(ColumnMeaning.TOP_ELEVATION);
        double stated = statedHeight();
        double height = Double.isNaN(stated) ? height(structure) : stated;
        if (differ(stated, height(structure))) {
            doubts.add(
                    structure,
                    GisCodes.HEIGHT_AMBIGUOUS,
                    "have an overall height that is not their hub height and half their rotor",
                    "The hub and the rotor count; check the three.");
        }
        checkUnit(structure);
        if (!Double.isNaN(foot)) {
            structure.setZ(foot);
            if (differ(height, top - foot)) {
                doubts.add(
                        structure,
                        GisCodes.HEIGHT_AMBIGUOUS,
                        "do not reach from '" + columns.heading(ColumnMeaning.Z) + "' to '"
                                + columns.heading(ColumnMeaning.TOP_ELEVATION) + "'",
                        "The foot and the height count; check the columns and their units.");
            } else if (bareFoot && onEarth && foot >= height - SLACK) {
                String heading = columns.heading(ColumnMeaning.Z);
                doubts.add(
                        structure,
                        GisCodes.HEIGHT_AMBIGUOUS,
                        "have their foot at '" + heading + "', which in a list of obstacles is the top",
                        "Say which it is with --column \"z=" + heading + "\" or --column \"top_elevation=" + heading
                                + "\".");
            }
            return true;
        }
        if (Double.isNaN(top)) {
            return false;
        }
        structure.setZ(Math.rint((top - height) * 1e6) / 1e6);
        if (bareTop) {
            String heading = columns.heading(ColumnMeaning.TOP_ELEVATION);
            doubts.add(
                    structure,
                    GisCodes.HEIGHT_AMBIGUOUS,
                    "have their top at '" + heading + "', as in a list of obstacles",
                    "If that is the foot, give --column \"z=" + heading + "\".");
        }
        return !Double.isNaN(stated)
                || !(structure instanceof Turbine turbine)
                || turbine.getType().getAssumed().stream().noneMatch(Set.of("hubHeight", "rotorDiameter")::contains);
    }

    /** Aviation counts in feet as often as in metres. */
    private void checkUnit(Structure structure) {
        for (ColumnMeaning column : List.of(ColumnMeaning.HEIGHT, ColumnMeaning.TOP_ELEVATION)) {
            if (columns.meanings().ofObstacles()
                    && !columns.text(column).isEmpty()
                    && Double.isNaN(columns.statedUnit(column))) {
                String option = column.label() + "_ft=" + columns.heading(column);
                doubts.add(
                        structure,
                        GisCodes.HEIGHT_AMBIGUOUS,
                        "have no unit for '" + columns.heading(column) + "', which was read as metres",
                        "Lists of obstacles often have feet: give --column \"" + option + "\", or the same with _m.");
            }
        }
    }

    /** NaN also if the cell holds no number, which does no harm where the hub and the rotor are given. */
    private double statedHeight() {
        try {
            double tip = columns.known(ColumnMeaning.TIP_HEIGHT);
            double height = tip > 0 ? tip : columns.known(ColumnMeaning.HEIGHT);
            return height > 0 ? height : Double.NaN;
        } catch (InvalidInputException e) {
            return Double.NaN;
        }
    }

    private static boolean differ(double height, double other) {
        return Math.abs(height - other) > Math.max(SLACK, SLACK_SHARE * height);
    }

    private static double height(Structure structure) {
        if (structure instanceof Turbine turbine) {
            return turbine.getType().getHubHeight() + turbine.getType().getRotorDiameter() / 2;
        }
        return structure instanceof LatticeMast mast ? mast.getHeight() : ((BareCylinder) structure).getHeight();
    }
}
