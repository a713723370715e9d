package org.cylscatter.importers.internal.terrain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Terrain;
import org.cylscatter.api.TerrainProfile;
import org.cylscatter.api.Vector3;
import org.cylscatter.scene.GeoPosition;
import org.cylscatter.scene.LocalPlane;
import org.jspecify.annotations.Nullable;

/** Tiles as one terrain. Where they overlap, the first that has a height gives it. Thread-safe. */
final class Mosaic implements Terrain {
    /** In cells. Crossings that lie closer than this, as near a corner, are one station. */
    private static final double APART = 1e-3;

    /** In metres: half way round the earth. */
    private static final double LONGEST = 2e7;

    private record Met(Tile tile, Trace trace) {}

    private final List<Tile> tiles;
    private final @Nullable LocalPlane plane;
    private final double spacing;

    Mosaic(List<Tile> tiles, @Nullable LocalPlane plane) {
        this.tiles = List.copyOf(tiles);
        this.plane = plane;
        spacing = tiles.stream().mapToDouble(Tile::spacing).min().orElseThrow();
    }

    @Override
    public double spacing() {
        return spacing;
    }

    @Override
    public OptionalDouble findHeight(double x, double y) {
        Probe probe = new Probe(tiles);
        Map<Frame, double[]> places = new IdentityHashMap<>(2);
        for (Tile tile : tiles) {
            double[] at = places.computeIfAbsent(tile.frame(), frame -> frame.coordinates(x, y));
            double height = probe.height(tile, at[0], at[1]);
            if (!Double.isNaN(height)) {
                return OptionalDouble.of(height);
            }
        }
        return OptionalDouble.empty();
    }

    @Override
    public double heightAt(double x, double y) {
        return findHeight(x, y).orElseThrow(() -> unknown(x, y, ""));
    }

    /** There is a station at every line of centres, where the slope may break, and half way between. */
    @Override
    public TerrainProfile profile(Vector3 from, Vector3 to) {
        double start = heightAt(from.x(), from.y());
        double end = heightAt(to.x(), to.y());
        double length = Math.hypot(to.x() - from.x(), to.y() - from.y());
        if (length < Double.MIN_NORMAL) {
            return TerrainProfile.of(new double[] {0}, new double[] {start});
        }
        if (length > LONGEST) {
            throw new InvalidInputException(Finding.error(
                    Codes.TOO_LARGE,
                    "The path from " + place(from.x(), from.y()) + " to " + place(to.x(), to.y())
                            + " is over 20,000 km long; check its ends."));
        }
        List<Met> met = new ArrayList<>();
        Map<Frame, Trace> traces = new IdentityHashMap<>(2);
        DoubleStream.Builder crossings = DoubleStream.builder();
        for (Tile tile : tiles) {
            Trace trace = traces.computeIfAbsent(tile.frame(), frame -> new Trace(frame, from, to, length));
            if (trace.nears(tile.lattice())) {
                met.add(new Met(tile, trace));
                trace.crossings(tile.lattice(), crossings);
            }
        }
        double[] ranges = stations(crossings.build().toArray(), length);
        double[] heights = new double[ranges.length];
        heights[0] = start;
        heights[ranges.length - 1] = end;
        Probe probe = new Probe(tiles);
        for (int i = 1; i < ranges.length - 1; i++) {
            heights[i] = height(met, ranges[i], probe);
            if (Double.isNaN(heights[i])) {
                heights[i] = exactly(from, to, ranges[i] / length);
            }
        }
        return TerrainProfile.of(ranges, heights);
    }

    private double[] stations(double[] crossings, double length) {
        Arrays.sort(crossings);
        double[] ranges = new double[2 * crossings.length + 3];
        double apart = Math.max(APART * spacing, 1e-12 * length);
        int last = 0;
        for (int i = 0; i <= crossings.length; i++) {
            double next = i == crossings.length ? length : crossings[i];
            if (i == crossings.length || next - ranges[last] > apart && length - next > apart) {
                ranges[last + 1] = (ranges[last] + next) / 2;
                ranges[last + 2] = next;
                last += 2;
            }
        }
        return Arrays.copyOf(ranges, last + 1);
    }

    private static double height(List<Met> met, double range, Probe probe) {
        double height = Double.NaN;
        for (int i = 0; i < met.size() && Double.isNaN(height); i++) {
            height = met.get(i).trace().height(met.get(i).tile(), range, probe);
        }
        return height;
    }

    /** A trace may stray over an edge by its centimetres, so a place is refused only when it was found exactly. */
    private double exactly(Vector3 from, Vector3 to, double share) {
        double x = from.x() + share * (to.x() - from.x());
        double y = from.y() + share * (to.y() - from.y());
        return findHeight(x, y)
                .orElseThrow(() -> unknown(
                        x,
                        y,
                        ", on the path from (" + metres(from.x()) + ", " + metres(from.y()) + ") to (" + metres(to.x())
                                + ", " + metres(to.y()) + ")"));
    }

    private InvalidInputException unknown(double x, double y, String path) {
        String start = "The terrain has no height at " + place(x, y) + path + ": ";
        Tile nearest = tiles.get(0);
        double least = Double.POSITIVE_INFINITY;
        Map<Frame, double[]> places = new IdentityHashMap<>(2);
        for (Tile tile : tiles) {
            double[] at = places.computeIfAbsent(tile.frame(), frame -> frame.coordinates(x, y));
            if (tile.covers(at[0], at[1])) {
                return new InvalidInputException(Finding.error(
                        Codes.NO_TERRAIN,
                        start + tile.cells().path()
                                + " has a void there. Fill it, as gdal_fillnodata.py does, or give a second"
                                + " file that covers it."));
            }
            Lattice box = tile.lattice();
            double distance = tile.frame()
                    .metres(
                            Math.max(0, Math.max(box.west() - at[0], at[0] - box.east())),
                            Math.max(0, Math.max(box.south() - at[1], at[1] - box.north())));
            if (distance < least) {
                least = distance;
                nearest = tile;
            }
        }
        return new InvalidInputException(Finding.error(
                Codes.NO_TERRAIN,
                start + (tiles.size() == 1 ? "" : "the nearest file, ")
                        + nearest.cells().path() + (tiles.size() == 1 ? "" : ",") + " covers " + nearest.extent()
                        + ". Give terrain that covers every path"
                        + (nearest.frame().isScene()
                                ? "; if the file has map coordinates, name their system with --terrain-crs."
                                : ".")));
    }

    private String place(double x, double y) {
        String metres = "x = " + metres(x) + ", y = " + metres(y) + " m";
        if (plane == null || !Double.isFinite(Math.hypot(x, y))) {
            return metres;
        }
        GeoPosition at = plane.toGeographic(x, y);
        return metres + " (longitude " + Faults.number(at.longitudeDeg()) + ", latitude "
                + Faults.number(at.latitudeDeg()) + ")";
    }

    private static String metres(double value) {
        return Faults.number(Math.rint(10 * value) / 10);
    }
}
