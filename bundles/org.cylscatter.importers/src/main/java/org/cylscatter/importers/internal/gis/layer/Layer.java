package org.cylscatter.importers.internal.gis.layer;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.importers.GisCodes;
import org.cylscatter.importers.ImportCodes;
import org.cylscatter.importers.ImportOptions;
import org.cylscatter.importers.SceneDraft;
import org.cylscatter.importers.internal.gis.GisDraft;
import org.cylscatter.importers.internal.gis.GisFeature;
import org.cylscatter.importers.internal.gis.GisInput;
import org.cylscatter.importers.internal.place.CoordinateSystems;
import org.cylscatter.importers.internal.text.Phrases;
import org.cylscatter.io.IoCodes;

/** The records of one layer, which share a coordinate system, on their way into a draft. */
final class Layer {
    /** A position in the layer's own units; z is NaN if there is none. */
    record Point(double x, double y, double z) {}

    private final Path file;
    private final ImportOptions options;
    private final GisDraft draft;
    private final String crs;

    private boolean assumed;

    /** With the coordinate system that the layer states, or an empty one. */
    Layer(Path file, ImportOptions options, GisDraft draft, String stated) {
        this.file = file;
        this.options = options;
        this.draft = draft;
        crs = !stated.isEmpty() && CoordinateSystems.isWgs84Degrees(stated) ? SceneDraft.LONGITUDE_LATITUDE : stated;
    }

    /** The layers that {@code --sheet} names, or the only one. A second layer may hold houses as well as masts. */
    static List<String> chosen(Path file, List<String> layers, ImportOptions options) {
        String all = Phrases.some(layers.stream().map(GisInput::quote).toList());
        if (layers.isEmpty()) {
            throw new InvalidInputException(Finding.error(
                    ImportCodes.NO_ROWS, file + " has no layer of points; give a point for each turbine or mast."));
        }
        if (options.sheet().isEmpty()) {
            if (layers.size() > 1) {
                throw new InvalidInputException(Finding.error(
                        IoCodes.AMBIGUOUS,
                        file + " has several layers of points (" + all
                                + "); choose with --sheet NAME or --sheet NAME,NAME."));
            }
            return layers;
        }
        String wanted = options.sheet().get();
        return (layers.contains(wanted) ? Stream.of(wanted) : Stream.of(wanted.split(",", -1)))
                .map(name -> layers.stream()
                        .filter(name::equals)
                        .findFirst()
                        .or(() -> layers.stream()
                                .filter(name.strip()::equalsIgnoreCase)
                                .findFirst())
                        .orElseThrow(() -> new InvalidInputException(Finding.error(
                                IoCodes.MISSING_COLUMN,
                                file + " has no layer of points named " + GisInput.quote(name) + "; choose among " + all
                                        + "."))))
                .distinct()
                .toList();
    }

    /** A number as the text of a property: in full, with no exponent. */
    static String text(double number) {
        return Double.isFinite(number)
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : "";
    }

    /** Adds a structure for each point of a record. */
    void add(long number, List<Point> points, Map<String, String> properties) {
        if (points.isEmpty()) {
            draft.attempt(() -> draft.leaveOut(unplaced(number, properties), true));
        }
        for (Point point : points) {
            if (!Double.isFinite(point.x()) || !Double.isFinite(point.y()) || Double.isInfinite(point.z())) {
                throw GisInput.malformed(
                        file, "record " + number + " has a coordinate that is no number; save the file again.");
            }
            String system = crs.isEmpty() && options.crs().isEmpty() ? guess(point) : crs;
            draft.attempt(
                    () -> draft.add(new GisFeature(number, "", point.x(), point.y(), point.z(), properties), system));
        }
    }

    /** Notes a record whose geometry is empty, though it may stand for a real structure. */
    void addUnplaced(long number, Map<String, String> properties) {
        draft.attempt(() -> draft.leaveOut(unplaced(number, properties), false));
    }

    private static GisFeature unplaced(long number, Map<String, String> properties) {
        return new GisFeature(number, "", Double.NaN, Double.NaN, Double.NaN, properties);
    }

    private String guess(Point point) {
        if (Math.abs(point.x()) > 180 || Math.abs(point.y()) > 90) {
            throw new InvalidInputException(Finding.error(
                    ImportCodes.UNKNOWN_CRS,
                    file + " states no coordinate system, and " + point.x() + ", " + point.y()
                            + " is no longitude and latitude; name its system with --crs."));
        }
        if (!assumed) {
            assumed = true;
            draft.warn(
                    GisCodes.CRS_ASSUMED,
                    "it states no coordinate system, and was read as longitude and latitude on WGS 84. If it is"
                            + " not, state --crs.");
        }
        return SceneDraft.LONGITUDE_LATITUDE;
    }
}
