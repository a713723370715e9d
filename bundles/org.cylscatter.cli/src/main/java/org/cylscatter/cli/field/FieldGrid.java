package org.cylscatter.cli.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cylscatter.api.Vector3;
import org.cylscatter.io.Quantities;
import org.cylscatter.jobs.option.PointPattern;
import org.cylscatter.jobs.value.Angle;
import org.cylscatter.jobs.value.Graticule;
import org.cylscatter.jobs.value.Height;
import org.cylscatter.jobs.value.Positions;
import org.cylscatter.jobs.value.Range;
import org.cylscatter.jobs.value.Refusals;
import org.cylscatter.jobs.value.Values;
import org.cylscatter.scene.StructureSummary;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.studies.Chart;
import org.cylscatter.studies.Raster;

/** The level on a grid with two axes. Past a size, neighbouring cells are merged, keeping their highest. */
public final class FieldGrid implements FieldPicture {
    private static final int MAX_CELLS = 1000;
    private static final double DEPTH_DB = 60;

    /** The share of the cells that may lie under the colour scale, so that a few nulls do not stretch it. */
    private static final double DARK_SHARE = 0.01;

    /** One of the grid's ranges, and where a structure stands along it. */
    private record Axis(Range values, String label, Function<StructureSummary, Double> place) {
        long stride() {
            return (values.size() + MAX_CELLS - 1) / MAX_CELLS;
        }

        int cell(long index) {
            return (int) (index / stride());
        }

        int cells() {
            return cell(values.size() - 1) + 1;
        }

        double[] centres() {
            return IntStream.range(0, cells())
                    .mapToDouble(cell -> (values.get(cell * stride()) + values.get((cell + 1) * stride() - 1)) / 2)
                    .toArray();
        }
    }

    private static final String HEIGHT = "Height";

    private final Axis fast;
    private final Axis slow;
    private final Axis across;
    private final Axis up;
    private final boolean plan;
    private final List<StructureSummary> structures;
    private final double[] levels;
    private long count;

    private FieldGrid(Axis fast, Axis slow, boolean swapped, boolean plan, List<StructureSummary> structures) {
        this.fast = fast;
        this.slow = slow;
        this.across = swapped ? slow : fast;
        this.up = swapped ? fast : slow;
        this.plan = plan;
        this.structures = structures;
        levels = new double[fast.cells() * slow.cells()];
        Arrays.fill(levels, Double.NaN);
    }

    /** The picture of a valid {@code --grid}: a curve if fewer than two of its axes vary. */
    public static FieldPicture of(String grid, Scene scene) {
        String[] parts = Values.split(grid, PointPattern.GRID);
        boolean degrees = Angle.isMeant(parts[0]);
        boolean latitudeFirst = degrees && parts[0].matches("(?i).*[NS].*");
        List<Axis> axes = new ArrayList<>();
        if (degrees) {
            Graticule graticule = new Graticule(parts[0], parts[1], Positions.planeOf(scene, "--grid"));
            axes.add(angles(graticule.first(), latitudeFirst));
            axes.add(angles(graticule.second(), !latitudeFirst));
        } else {
            axes.add(new Axis(Range.parse(parts[0], Quantities::length), "East, x (m)", at -> at.foot()
                    .x()));
            axes.add(new Axis(Range.parse(parts[1], Quantities::length), "North, y (m)", at -> at.foot()
                    .y()));
        }
        Range heights = Height.range(parts[2]);
        axes.add(
                Height.isAboveGround(parts[2])
                        ? new Axis(heights, HEIGHT + " above the ground (m)", at -> 0.0)
                        : new Axis(heights, HEIGHT + ", z (m)", at -> at.foot().z()));
        axes.removeIf(axis -> axis.values.size() == 1);
        if (axes.size() == 3) {
            throw Refusals.usage("--plot cannot draw a volume; give one of the three ranges of --grid a single value.");
        }
        boolean level = heights.size() == 1;
        return axes.size() < 2
                ? new FieldCurve(FieldCurve.Abscissa.DISTANCE)
                : new FieldGrid(
                        axes.get(0),
                        axes.get(1),
                        level && latitudeFirst,
                        level && !degrees,
                        StructureSummary.of(scene));
    }

    /** A grid may cross the 180th meridian, so a longitude is taken within half a turn of its start. */
    private static Axis angles(Range values, boolean latitude) {
        double start = values.get(0);
        return latitude
                ? new Axis(values, "Latitude (° north)", at -> at.place()
                        .orElseThrow()
                        .latitudeDeg())
                : new Axis(
                        values,
                        "Longitude (° east)",
                        at -> start
                                + Math.IEEEremainder(at.place().orElseThrow().longitudeDeg() - start, 360));
    }

    @Override
    public void add(Vector3 point, double level) {
        int first = fast.cell(count % fast.values.size());
        int second = slow.cell(count / fast.values.size());
        int at = across.equals(fast) ? second * fast.cells() + first : first * slow.cells() + second;
        if (level > levels[at] || Double.isNaN(levels[at])) {
            levels[at] = level;
        }
        count++;
    }

    @Override
    public Chart chart(String title) {
        double[] sorted =
                Arrays.stream(levels).filter(Double::isFinite).sorted().toArray();
        double most = sorted.length == 0 ? 0 : Math.ceil(sorted[sorted.length - 1]);
        double dark = sorted.length == 0 ? 0 : Math.floor(sorted[(int) (DARK_SHARE * sorted.length)]);
        double least = Math.min(most - 1, Math.max(most - DEPTH_DB, dark));
        return Chart.of(plan ? Chart.Layout.PLAN : Chart.Layout.CARTESIAN, title, across.label, up.label)
                .withRaster(Raster.sequential(LEVEL, across.centres(), up.centres(), levels, least, most))
                .withMarks(structures.stream().map(this::mark).toList());
    }

    /** On a section, a turbine is drawn up to its hub. */
    private Chart.Mark mark(StructureSummary structure) {
        double foot = up.place.apply(structure);
        double length = up.label.startsWith(HEIGHT) ? structure.hubHeight().orElse(structure.height()) : 0;
        return new Chart.Mark(structure.id(), across.place.apply(structure), foot, foot + length);
    }
}
