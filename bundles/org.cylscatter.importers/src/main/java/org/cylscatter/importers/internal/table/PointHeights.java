package org.cylscatter.importers.internal.table;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Problem;
import org.cylscatter.importers.internal.track.TrackHeights;
import org.cylscatter.io.IoCodes;
import org.cylscatter.io.NumberColumn;
import org.cylscatter.io.TableReader;
import org.jspecify.annotations.Nullable;

/** The z of a table's points, from heights that may count from the ground. */
final class PointHeights {
    private static final String SUFFIX = "agl";
    private static final String UNIT = "(in)?(m|ft|feet|metres|meters)?";
    private static final Pattern HEADING =
            Pattern.compile("(z|h|height|alt|altitude|elevation)?" + UNIT + "(agl|aboveground(level)?)" + UNIT);

    /** What a column's heading says that its heights count from. */
    enum Level {
        ABSOLUTE,
        GROUND,
        /** A bare "height" may be either, which is all one where the ground lies at 0. */
        EITHER
    }

    private final TableReader table;
    private final NumberColumn numbers;
    private final String heading;
    private final Level level;
    private final @Nullable Problem ground;

    /** With no problem to give the ground, the caller has made sure that a column above it may count from 0. */
    PointHeights(TableReader table, NumberColumn numbers, String heading, Level level, @Nullable Problem ground) {
        this.table = table;
        this.numbers = numbers;
        this.heading = heading;
        this.level = level;
        this.ground = ground;
    }

    /** The column of heights above the ground, such as {@code z_agl} or {@code AGL (ft)}, or -1. */
    static int column(List<String> headings) {
        return IntStream.range(0, headings.size())
                .filter(i -> HEADING.matcher(
                                headings.get(i).toLowerCase(Locale.ROOT).replaceAll("[\\s_.()\\[\\]-]", ""))
                        .matches())
                .findFirst()
                .orElse(-1);
    }

    /** The numbers of that column, in the unit that its heading names anywhere. */
    static NumberColumn numbers(TableReader table, int column) {
        return table.lengths(
                column,
                table.headings().get(column).matches("(?i).*(ft|feet).*")
                        ? "z (ft)"
                        : table.headings().get(column).matches("(?i).*m.*") ? "z (m)" : "z");
    }

    /** The z (m) of the current row's point, which lies at a place (m). */
    double z(double x, double y) {
        double height = numbers.requiredBefore(SUFFIX);
        boolean marked = numbers.endsWith(SUFFIX);
        if (ground == null && marked) {
            throw table.error(IoCodes.AMBIGUOUS, "its height counts from the ground; " + TrackHeights.NAME_A_GROUND);
        }
        if (ground == null || !marked && level == Level.ABSOLUTE) {
            return height;
        }
        if (marked || level == Level.GROUND) {
            return surface(ground, x, y) + height;
        }
        if (ground.propagation().terrain().isPresent()) {
            throw table.error(
                    IoCodes.AMBIGUOUS,
                    "'" + heading + "' may count from the ground or from sea level; name the column z_agl or z.");
        }
        return height;
    }

    private double surface(Problem problem, double x, double y) {
        try {
            return problem.surfaceAt(x, y);
        } catch (InvalidInputException e) {
            throw table.error(e.findings().get(0).code(), e.findings().get(0).message());
        }
    }
}
