package org.cylscatter.importers.internal.built;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cylscatter.api.Codes;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.importers.internal.draft.ColumnMeaning;
import org.cylscatter.io.IoCodes;
import org.cylscatter.io.Quantities;
import org.cylscatter.scene.Lattice;
import org.cylscatter.scene.model.Guy;
import org.cylscatter.scene.model.LatticeMast;
import org.cylscatter.scene.model.SceneFactory;

/** The guys of a row: whether it has any, how many levels, or each level's height, anchors and radius. */
final class StatedGuys {
    private static final Pattern YES = Pattern.compile("(?i)y(es)?|true|ja|oui|x|guyed");
    private static final Pattern NO = Pattern.compile("(?i)no?|none|false|nein|non|unguyed|0([.,]0+)?");
    private static final Pattern COUNT = Pattern.compile("([1-9]\\d?)([.,]0+)?");
    private static final Pattern BEFORE_UNIT = Pattern.compile("(?<=\\d)\\s+(?=\\p{L})");
    private static final Pattern BREAKS = Pattern.compile(",?\\s+|\\s*[;|/]\\s*");
    private static final double METRES_PER_LEVEL = 30;
    private static final int MOST_LEVELS = 30;

    private final Stated row;
    private final String text;

    StatedGuys(Stated row) {
        this.row = row;
        text = row.text(ColumnMeaning.GUYS);
    }

    boolean areStated() {
        return !text.isEmpty()
                        && (YES.matcher(text).matches() || COUNT.matcher(text).matches())
                || !row.text(ColumnMeaning.GUY_HEIGHTS).isEmpty();
    }

    boolean areDenied() {
        return NO.matcher(text).matches();
    }

    /** For a mast that has its other sizes. If it is neither guyed nor alone, its slenderness decides. */
    void apply(LatticeMast mast, boolean guyed, boolean alone) {
        if (!text.isEmpty() && !areStated() && !areDenied()) {
            row.refuse(ColumnMeaning.GUYS, "give yes, no, or the number of their levels");
        }
        List<Double> heights = lengths(ColumnMeaning.GUY_HEIGHTS);
        Matcher count = COUNT.matcher(text);
        int stated = count.matches() ? Integer.parseInt(count.group(1)) : areDenied() ? 0 : -1;
        if (!heights.isEmpty() && stated >= 0 && stated != heights.size()) {
            throw row.error(
                    IoCodes.AMBIGUOUS,
                    ColumnMeaning.GUYS,
                    row.heading(ColumnMeaning.GUY_HEIGHTS) + " has " + heights.size() + " levels, so give only one");
        }
        boolean usual = Lattice.of(mast).guys().size() == stated && row.isMarked("guys");
        if (heights.isEmpty() && !usual && (stated >= 0 || guyed || alone)) {
            int begun = (int) Math.min(MOST_LEVELS, Math.ceil(mast.getHeight() / METRES_PER_LEVEL));
            mast.setGuyLevels(stated >= 0 ? stated : guyed ? begun : 0);
        }
        list(mast, heights);
    }

    /** Anchors or a radius with no heights belong to the levels that the mast has by default. */
    private void list(LatticeMast mast, List<Double> stated) {
        List<Double> anchors = lengths(ColumnMeaning.GUY_ANCHORS);
        List<Double> radii = lengths(ColumnMeaning.GUY_RADIUS);
        ColumnMeaning thickness = radii.isEmpty() ? ColumnMeaning.GUY_DIAMETER : ColumnMeaning.GUY_RADIUS;
        if (radii.isEmpty()) {
            radii = lengths(thickness).stream().map(diameter -> diameter / 2).toList();
        }
        List<Double> heights = stated.isEmpty() && !(anchors.isEmpty() && radii.isEmpty())
                ? Lattice.of(mast).guys().stream().map(Lattice.GuyLevel::height).toList()
                : stated;
        requireOneEach(ColumnMeaning.GUY_ANCHORS, anchors, heights.size());
        requireOneEach(thickness, radii, heights.size());
        for (int i = 0; i < heights.size(); i++) {
            Guy guy = SceneFactory.eINSTANCE.createGuy();
            guy.setHeight(heights.get(i));
            if (!anchors.isEmpty()) {
                guy.setAnchorDistance(anchors.get(i % anchors.size()));
            }
            if (!radii.isEmpty()) {
                guy.setRadius(radii.get(i % radii.size()));
            }
            if (stated.isEmpty() || row.isMarked("guys")) {
                guy.getAssumed().add("height");
            }
            row.locate(guy);
            mast.getGuys().add(guy);
            mast.unsetGuyLevels();
        }
    }

    private void requireOneEach(ColumnMeaning column, List<Double> values, int levels) {
        if (values.size() > 1 && values.size() != levels) {
            throw row.error(
                    Codes.INVALID_VALUE,
                    column,
                    "the mast has " + levels + " levels of guys, so give one for all or each");
        }
    }

    private List<Double> lengths(ColumnMeaning column) {
        String cell = BEFORE_UNIT.matcher(row.text(column)).replaceAll("");
        if (cell.isEmpty()) {
            return List.of();
        }
        List<String> parts = List.of(BREAKS.split(cell, -1));
        // A unit at the end alone is that of all.
        String last = parts.get(parts.size() - 1).replaceFirst("^.*\\d", "");
        List<Double> lengths = new ArrayList<>();
        for (String part : parts) {
            double metres = metres(part.matches(".*\\d") ? part + last : part, row.unit(column));
            if (!(metres > 0) || parts.size() == 1 && part.matches("[1-9]\\d*,\\d\\d+\\D*")) {
                throw row.error(
                        Codes.INVALID_VALUE,
                        column,
                        "give lengths above zero, with decimal points and with blanks between them");
            }
            lengths.add(metres);
        }
        return lengths;
    }

    private static double metres(String text, double unit) {
        try {
            return Quantities.length(text.replace(',', '.')) * (text.matches(".*\\d") ? unit : 1);
        } catch (InvalidInputException e) {
            return Double.NaN;
        }
    }
}
