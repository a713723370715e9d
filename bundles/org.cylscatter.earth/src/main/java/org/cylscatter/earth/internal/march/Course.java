package org.cylscatter.earth.internal.march;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Heap;
import org.cylscatter.api.InvalidInputException;

/**
 * The steps of a march. Their top follows the ceiling. Where the ground is steeper than the band allows, the facet is
 * as steep as it may be and a stair makes up the rest; such facets lie under the true ground, so they bury nothing.
 */
record Course(Grid grid, List<Step> steps, OptionalDouble narrowedTo) {
    /** In samples times steps: a minute or two for each polarisation. */
    static final double MOST_WORK = 3e9;

    /** The rows, the tables of a few sizes, and the field up a column. */
    private static final double BYTES_PER_SAMPLE = 500;

    /**
     * The widest band that is within the budget, or else the narrowest that serves. The heap has no say in that
     * choice, since the field must not depend on the machine.
     *
     * @throws InvalidInputException if that march is too large, or does not fit a core's share of the heap
     */
    static Course of(Way way, List<Target> targets, Fineness fineness) {
        // Each core may be marching.
        return of(
                way,
                targets,
                fineness,
                Heap.available() / (1 + Runtime.getRuntime().availableProcessors()));
    }

    /** The same with room for a number of bytes. */
    static Course of(Way way, List<Target> targets, Fineness fineness, double room) {
        Outline outline = new Outline(way, targets, fineness);
        Grid grid = new Grid(way, targets, outline, fineness, fineness.swing());
        while (Size.of(outline, grid).work() > fineness.budget()
                && targets.size() == 1
                && grid.rise > grid.leastSwing) {
            grid = new Grid(way, targets, outline, fineness, Math.max(grid.leastSwing, 0.7 * grid.rise));
        }
        Size size = Size.of(outline, grid);
        if (size.work() > MOST_WORK || size.bytes() > room) {
            throw size.refusal(way, room);
        }
        return new Course(
                grid,
                steps(outline, grid),
                grid.rise < fineness.swing() ? OptionalDouble.of(grid.rise) : OptionalDouble.empty());
    }

    static boolean fitsWhole(Way way, List<Target> targets, Fineness fineness) {
        Outline outline = new Outline(way, targets, fineness);
        return Size.of(outline, new Grid(way, targets, outline, fineness, fineness.swing()))
                        .work()
                <= MOST_WORK;
    }

    private static double parts(Outline outline, Grid grid, int piece) {
        return Math.ceil((outline.x[piece + 1] - outline.x[piece]) / grid.longestStep);
    }

    private static List<Step> steps(Outline outline, Grid grid) {
        List<Step> steps = new ArrayList<>();
        double level = outline.ground[0];
        int climb = 0;
        double lag = 0;
        for (int i = 0; i < outline.pieces(); i++) {
            int parts = (int) parts(outline, grid, i);
            double dx = (outline.x[i + 1] - outline.x[i]) / parts;
            double upper = outline.slope(outline.upper, i);
            double aim = (upper + outline.slope(outline.lower, i)) / 2;
            double ceilingRise = dx * outline.slope(outline.ceiling, i);
            for (int left = parts - 1; left >= 0; left--) {
                double goal = outline.ground[i + 1] - left * dx * outline.slope(outline.ground, i);
                int descent = (int) Math.max(0, Math.ceil((level + (upper - grid.fall) * dx - goal) / grid.dz));
                level -= descent * grid.dz;
                double slope = Math.min(upper + grid.rise, (goal - level) / dx);
                double clear = outline.ceiling[i + 1] - (left + 1) * ceilingRise + grid.margin - level;
                double top = Math.max(clear, clear + ceilingRise - slope * dx) + grid.layer;
                // Where the string lies on the facet, the side is the one that the reverse march also takes.
                int side = (Math.abs(aim - slope) > Outline.TIE ? aim > slope : slope < 0) ? 1 : -1;
                int size = (int) Fft.sizeFor(top / grid.dz);
                steps.add(new Step(
                        outline.x[i + 1] - left * dx,
                        dx,
                        level,
                        slope,
                        side,
                        climb - descent,
                        descent > 0 ? lag : 0,
                        clear,
                        size));
                level += slope * dx;
                lag = Math.max(0, (goal - level) / grid.dz);
                climb = (int) lag;
                level += climb * grid.dz;
            }
        }
        return steps;
    }

    int largestSize() {
        return steps.stream().mapToInt(Step::size).max().orElse(0);
    }

    /** What a march will take, before its steps are laid out. */
    private record Size(double samples, double steps, double work) {
        static Size of(Outline outline, Grid grid) {
            double largest = 0;
            double steps = 0;
            double work = 0;
            for (int i = 0; i < outline.pieces(); i++) {
                double depth = Math.max(
                        outline.ceiling[i] - outline.ground[i], outline.ceiling[i + 1] - outline.ground[i + 1]);
                double samples = Fft.sizeFor((depth + grid.margin + grid.layer) / grid.dz);
                largest = Math.max(largest, samples);
                steps += parts(outline, grid, i);
                work += samples * parts(outline, grid, i);
            }
            return new Size(largest, steps, work);
        }

        double bytes() {
            return BYTES_PER_SAMPLE * samples + 100 * steps;
        }

        InvalidInputException refusal(Way way, double room) {
            return new InvalidInputException(Finding.error(
                    Codes.TOO_LARGE,
                    String.format(
                            Locale.ROOT,
                            "At %.4g GHz the %s needs a march of %,.0f steps of up to %,.0f heights: %,.0f million"
                                    + " samples and %,.0f MB, where %,.0f million and %,.0f MB are allowed. Shorten the"
                                    + " path, lower the frequency or leave out the terrain%s.",
                            way.request().frequency() / 1e9,
                            way.name(),
                            steps,
                            samples,
                            work / 1e6,
                            bytes() / 1e6,
                            MOST_WORK / 1e6,
                            room / 1e6,
                            work <= MOST_WORK ? ", or raise Java's -Xmx" : "")));
        }
    }
}
