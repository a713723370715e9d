package org.cylscatter.importers.internal.table;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.cylscatter.importers.internal.draft.ColumnMeaning;
import org.jspecify.annotations.Nullable;

/** Which heading of a table of structures has which meaning, where the other headings have a say in that. */
final class HeadingMeanings {
    private static final Set<ColumnMeaning> PLANE = Set.of(ColumnMeaning.X, ColumnMeaning.Y);
    private static final Set<ColumnMeaning> GLOBE = Set.of(ColumnMeaning.LONGITUDE, ColumnMeaning.LATITUDE);

    private final List<String> keys;
    private final boolean obstacles;
    private final Set<ColumnMeaning> main = EnumSet.noneOf(ColumnMeaning.class);
    private final boolean namesGround;
    private final boolean namesTop;

    HeadingMeanings(List<String> headings) {
        keys = headings.stream().map(ColumnMeaning::key).toList();
        obstacles = keys.contains("agl") || headings.stream().anyMatch(ColumnMeaning::marksObstacles);
        boolean ground = false;
        boolean top = false;
        for (String heading : headings) {
            ColumnMeaning column = HeadingQualifiers.meaning(heading);
            if (column != null && HeadingQualifiers.isMain(heading, column)) {
                main.add(column);
            }
            ground |= column == ColumnMeaning.Z
                    && !isBare(heading)
                    && !ColumnMeaning.key(heading).startsWith("z");
            top |= column == ColumnMeaning.TOP_ELEVATION;
        }
        namesGround = ground;
        namesTop = top;
    }

    /** Whether a heading says elevation, and not of what. */
    static boolean isBare(String heading) {
        return ColumnMeaning.isBareElevation(HeadingQualifiers.without(heading, ColumnMeaning.Z));
    }

    /** Whether this is a list of obstacles to aviation, which has things of all kinds and gives their tops. */
    boolean ofObstacles() {
        return obstacles;
    }

    /** Whether this is the FAA's Digital Obstacle File, whose heights are feet though no heading says so. */
    boolean ofFaa() {
        return (keys.contains("oas") || keys.contains("oasnumber")) && keys.contains("agl") && keys.contains("amsl");
    }

    @Nullable
    ColumnMeaning of(String heading) {
        ColumnMeaning column = HeadingQualifiers.meaning(heading);
        if (obstacles && HeadingQualifiers.isHeightAboveSea(heading)
                || column == ColumnMeaning.Z && isBare(heading) && !namesTop && (obstacles || namesGround)) {
            return ColumnMeaning.TOP_ELEVATION;
        }
        if (column == null || HeadingQualifiers.isMain(heading, column)) {
            return column;
        }
        // In a layout, a bare AMSL is as often the ground as the top.
        boolean unclear = "amsl".equals(ColumnMeaning.key(heading)) && !obstacles && !namesGround;
        boolean placed = (PLANE.contains(column) || GLOBE.contains(column))
                && (main.containsAll(PLANE) || main.containsAll(GLOBE));
        return unclear || placed ? null : column;
    }
}
