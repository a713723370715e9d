package org.cylscatter.importers.internal.track;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Vector3;
import org.cylscatter.importers.GisCodes;
import org.cylscatter.importers.ImportCodes;
import org.cylscatter.importers.PointsReader;
import org.cylscatter.importers.TrackCodes;
import org.cylscatter.importers.internal.gis.GisInput;
import org.cylscatter.io.IoCodes;
import org.cylscatter.scene.GeoPosition;
import org.cylscatter.scene.LocalPlane;
import org.cylscatter.scene.model.Scene;
import org.jspecify.annotations.Nullable;

/** Gathers the lines of a file into one path, in longitude and latitude. */
public final class Track {
    /** What a line's heights count from. */
    public enum Level {
        SEA,
        GROUND,
        UNSTATED
    }

    /** One position; the height (m) and the time (s since 1970) are NaN where there is none. */
    public record Fix(long line, double longitude, double latitude, double height, double time) {
        Fix at(double when) {
            return new Fix(line, longitude, latitude, height, when);
        }

        boolean isAt(Fix other) {
            return longitude == other.longitude && latitude == other.latitude && height == other.height;
        }
    }

    private static final int MOST_POINTS = 1_000_000;

    private final Path file;
    private final List<Fix> fixes = new ArrayList<>();
    private final Set<Level> levels = EnumSet.noneOf(Level.class);
    private final List<Finding> omissions = new ArrayList<>();
    private final BitSet aboveGround = new BitSet();
    private int gaps;
    private int read;

    Track(Path file) {
        this.file = file;
    }

    /** A position from its texts, of which the height and the time may be empty. */
    public Fix fix(long line, String longitude, String latitude, String height, String time) {
        if (++read > MOST_POINTS) {
            throw GisInput.tooLarge(file, "it has over " + MOST_POINTS + " points; split it.");
        }
        return new Fix(
                line,
                GisInput.coordinate(file, line, longitude.strip()),
                GisInput.coordinate(file, line, latitude.strip()),
                height.isBlank() ? Double.NaN : GisInput.coordinate(file, line, height.strip()),
                time.isEmpty() ? Double.NaN : Instants.seconds(time));
    }

    /** A position from two or three numbers, the longitude first. */
    public Fix fix(long line, List<String> numbers, String time) {
        if (numbers.size() < 2 || numbers.size() > 4) {
            throw GisInput.error(
                    file,
                    line,
                    Codes.INVALID_VALUE,
                    "a position is " + GisInput.quote(String.join(",", numbers))
                            + "; give longitude, latitude and height.");
        }
        return fix(line, numbers.get(0), numbers.get(1), numbers.size() > 2 ? numbers.get(2) : "", time);
    }

    /** Appends a line. If it starts where the last one ended, that point counts once. */
    public void add(List<Fix> line, Level level) {
        if (!line.isEmpty()) {
            boolean continues = !fixes.isEmpty() && fixes.get(fixes.size() - 1).isAt(line.get(0));
            gaps += continues || fixes.isEmpty() ? 0 : 1;
            int first = fixes.size();
            fixes.addAll(line.subList(continues ? 1 : 0, line.size()));
            aboveGround.set(first, fixes.size(), level == Level.GROUND);
            levels.add(level);
        }
    }

    /** Notes that a part of the file was not read. */
    void lacks(String problem) {
        omissions.add(Finding.warning(GisCodes.INCOMPLETE, file + ": " + problem));
    }

    InvalidInputException error(long line, String code, String problem) {
        return GisInput.error(file, line, code, problem);
    }

    /** The path on the plane of a scene, and over the ground of a problem if one is given. */
    PointsReader on(@Nullable Scene scene, @Nullable Problem ground) {
        if (fixes.isEmpty()) {
            throw refusal(ImportCodes.NO_ROWS, "it has no track or line; give one, or list single points in a table.");
        }
        Optional<LocalPlane> plane = scene == null ? Optional.empty() : LocalPlane.of(scene);
        if (scene == null || plane.isEmpty()) {
            throw refusal(
                    GisCodes.NO_ORIGIN,
                    "the track has longitudes and latitudes, but the scene has no place on the earth; give --origin"
                            + " LON,LAT or --crs.");
        }
        double[] coordinates = new double[3 * fixes.size()];
        for (int i = 0; i < fixes.size(); i++) {
            Vector3 local = place(plane.get(), fixes.get(i));
            coordinates[3 * i] = local.x();
            coordinates[3 * i + 1] = local.y();
            coordinates[3 * i + 2] = fixes.get(i).height()
                    + (ground != null && aboveGround.get(i) ? surface(ground, local, fixes.get(i)) : 0);
        }
        return new HeldPoints(
                coordinates, fixes.stream().mapToDouble(Fix::time).toArray(), warnings(scene, ground != null));
    }

    private Vector3 place(LocalPlane plane, Fix fix) {
        if (Double.isNaN(fix.height())) {
            throw error(fix.line(), IoCodes.MISSING_VALUE, "a point has no height; give each its height in metres.");
        }
        try {
            return plane.toLocal(new GeoPosition(fix.longitude(), fix.latitude()), 0);
        } catch (InvalidInputException e) {
            throw error(fix.line(), Codes.INVALID_VALUE, e.findings().get(0).message());
        }
    }

    private double surface(Problem ground, Vector3 place, Fix fix) {
        try {
            return ground.surfaceAt(place.x(), place.y());
        } catch (InvalidInputException e) {
            throw error(
                    fix.line(), e.findings().get(0).code(), e.findings().get(0).message());
        }
    }

    private List<Finding> warnings(Scene scene, boolean grounded) {
        if (fixes.stream().allMatch(fix -> fix.height() == 0)) {
            throw refusal(
                    IoCodes.MISSING_VALUE,
                    "every height is 0, as of a line drawn on a map; give each point its height in metres.");
        }
        if (levels.contains(Level.GROUND) && !grounded && !TrackHeights.hasGroundAtZero(scene)) {
            throw refusal(
                    IoCodes.AMBIGUOUS,
                    "its heights count from the ground, and the scene's ground is not at z = 0; "
                            + TrackHeights.NAME_A_GROUND);
        }
        List<Finding> warnings = new ArrayList<>(omissions);
        if (levels.contains(Level.UNSTATED)) {
            warnings.add(Finding.warning(
                    TrackCodes.LEVEL_ASSUMED,
                    file
                            + ": its line is clamped to the ground, and its heights were taken for metres"
                            + " above sea level. If they are, set altitudeMode to absolute."));
        } else if (levels.contains(Level.SEA)) {
            TrackHeights.aboveSea(file, scene).ifPresent(warnings::add);
        }
        if (gaps > 0) {
            warnings.add(Finding.warning(
                    TrackCodes.TRACKS_JOINED,
                    file + ": its " + (gaps + 1)
                            + " separate lines were joined in their order, and a study that flies them"
                            + " flies the gaps too. Give one line to a file."));
        }
        return List.copyOf(warnings);
    }

    private InvalidInputException refusal(String code, String problem) {
        return new InvalidInputException(Finding.error(code, file + ": " + problem));
    }
}
