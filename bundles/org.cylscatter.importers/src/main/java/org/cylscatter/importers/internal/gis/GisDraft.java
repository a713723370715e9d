package org.cylscatter.importers.internal.gis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.importers.GisCodes;
import org.cylscatter.importers.ImportCodes;
import org.cylscatter.importers.ImportOptions;
import org.cylscatter.importers.SceneDraft;
import org.cylscatter.importers.internal.draft.ColumnMeaning;
import org.cylscatter.importers.internal.place.Vicinity;
import org.cylscatter.importers.internal.text.Phrases;
import org.cylscatter.io.IoCodes;
import org.cylscatter.scene.GeoPosition;
import org.cylscatter.scene.SourceLines;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.scene.model.SceneFactory;
import org.cylscatter.scene.model.Structure;
import org.cylscatter.scene.model.Turbine;
import org.jspecify.annotations.Nullable;

/** Gathers the features of one map into a draft, with distinct ids and an account of what was left out or guessed. */
public final class GisDraft {
    /** A warning on some features. The problem follows their number, and the cure their ids. */
    public record Doubt(String code, String problem, String cure) {}

    private static final int MAX_ERRORS = 100;
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Cs}\\u2028\\u2029\\uFFFE\\uFFFF]+");
    private static final Pattern SIZE_LIKE = Pattern.compile("(?i)h(ei)?ght|diam|radius|elev|hub|rotor");

    private final Path file;
    private final String counted;
    private final SceneDraft draft = new SceneDraft(SceneFactory.eINSTANCE.createScene());
    private final GisShapes shapes;
    private final Map<String, Optional<ColumnMeaning>> meanings = new LinkedHashMap<>();
    private final Map<String, List<String>> skipped = new LinkedHashMap<>();
    private final List<Structure> unstated = new ArrayList<>();
    private final List<Structure> byHeight = new ArrayList<>();
    private final Map<GisFeature, Doubt> doubts = new IdentityHashMap<>();
    private final Map<Doubt, List<Structure>> doubted = new LinkedHashMap<>();
    private final List<Finding> errors = new ArrayList<>();
    private final @Nullable Vicinity vicinity;
    private int features;
    private int beyond;

    /** For a text file, whose features are told by their lines. */
    public GisDraft(Path file, ImportOptions options) {
        this(file, options, "line");
    }

    /** With the word, such as "record", for what the {@linkplain GisFeature#line() line} of a feature counts. */
    public GisDraft(Path file, ImportOptions options, String counted) {
        this.counted = counted;
        vicinity = options.near()
                .map(place -> new Vicinity(place, options.within()))
                .orElse(null);
        this.file = file;
        shapes = new GisShapes(file, draft.scene());
    }

    static String printable(String text) {
        return CONTROLS.matcher(text).replaceAll(" ").strip();
    }

    public Scene scene() {
        return draft.scene();
    }

    public GisProperties properties(GisFeature feature) {
        return new GisProperties(file + ", " + counted, feature, meanings);
    }

    /** Passes over a feature outside the cut, so that it neither fails the import nor counts towards a limit. */
    public boolean cutsOff(double longitude, double latitude) {
        boolean outside = vicinity != null
                && Math.abs(longitude) <= 180
                && Math.abs(latitude) <= 90
                && !vicinity.contains(new GeoPosition(longitude, latitude));
        beyond += outside ? 1 : 0;
        return outside;
    }

    /** Runs the reading of one feature, and keeps its errors so that all come at once. */
    public void attempt(Runnable reading) {
        try {
            reading.run();
        } catch (InvalidInputException e) {
            errors.addAll(e.findings());
            if (IoCodes.TOO_LARGE.equals(e.findings().get(0).code())) {
                throw new InvalidInputException(errors);
            }
            if (errors.size() >= MAX_ERRORS) {
                errors.add(Finding.error(
                        IoCodes.MALFORMED_FILE,
                        file + ": reading stopped after " + MAX_ERRORS + " errors; mend those."));
                throw new InvalidInputException(errors);
            }
        }
        GisInput.requireCount(file, features);
    }

    /**
     * Adds a feature as what its properties describe.
     *
     * @param crs its coordinate system, or empty to leave that to the options
     */
    public void add(GisFeature feature, String crs) {
        if (SceneDraft.LONGITUDE_LATITUDE.equals(crs) && cutsOff(feature.x(), feature.y())) {
            return;
        }
        GisProperties properties = properties(feature);
        GisKind kind = GisKind.of(feature, properties);
        if (kind == GisKind.OTHER) {
            skip("no turbine or mast", id(feature, properties), feature.line());
            return;
        }
        Structure structure =
                kind == GisKind.MAST ? shapes.mast(properties) : shapes.turbine(properties, feature.line());
        add(feature, crs, structure);
        if (kind == GisKind.UNSTATED) {
            unstated.add(structure);
        }
        if (kind != GisKind.MAST && GisShapes.restsOnHeight(properties)) {
            byHeight.add(structure);
        }
    }

    /** Adds a feature whose shape is known. */
    public void add(GisFeature feature, String crs, Structure structure) {
        GisProperties properties = properties(feature);
        double z = properties.length(ColumnMeaning.Z);
        // A third coordinate may be that of the hub or of a label, so it never passes for certain.
        double otherwise = Double.isNaN(feature.altitude()) ? 0 : feature.altitude();
        structure.setZ(Double.isNaN(z) ? otherwise : z);
        if ((Double.isNaN(z) || properties.marks().contains("z"))
                && !structure.getAssumed().contains("z")) {
            structure.getAssumed().add(0, "z");
        }
        features++;
        String id = id(feature, properties);
        structure.setId(id.isEmpty() ? (structure instanceof Turbine ? "T" : "M") + (features + beyond) : id);
        structure.setX(feature.x());
        structure.setY(feature.y());
        if (!crs.isEmpty()) {
            draft.setCrs(structure, crs);
        }
        SourceLines.mark(structure, file, feature.line());
        scene().getStructures().add(structure);
        Doubt doubt = doubts.remove(feature);
        if (doubt != null) {
            doubted.computeIfAbsent(doubt, absent -> new ArrayList<>()).add(structure);
        }
    }

    /** Warns of a feature that is yet to be added, if it stays in the scene. */
    public void doubt(GisFeature feature, Doubt doubt) {
        doubts.put(feature, doubt);
    }

    public void skip(String reason, String name, long line) {
        features++;
        skipped.computeIfAbsent(reason, absent -> new ArrayList<>())
                .add((name.isEmpty() ? "" : GisInput.quote(name) + " on ") + counted + " " + line);
    }

    public void warn(String code, String problem) {
        draft.report(Finding.warning(code, file + ": " + problem));
    }

    /** The draft. If it has no structure, the error tells what was left out. */
    public SceneDraft finish() {
        if (!errors.isEmpty()) {
            throw new InvalidInputException(errors);
        }
        skipped.forEach((reason, names) -> warn(
                ImportCodes.SKIPPED_ROWS,
                "left out " + names.size() + " of " + features + " features as " + reason + " (" + Phrases.some(names)
                        + ")."));
        if (scene().getStructures().isEmpty() && beyond == 0) {
            StringBuilder message = new StringBuilder(file + " has no turbine or mast; give a point for each.");
            draft.findings().forEach(finding -> message.append(' ').append(finding.message()));
            throw new InvalidInputException(Finding.error(ImportCodes.NO_ROWS, message.toString()));
        }
        renameRepeats();
        doubted.forEach((doubt, structures) -> warnOn(structures, doubt.code(), doubt.problem(), doubt.cure()));
        warnOn(
                unstated,
                GisCodes.KIND_ASSUMED,
                "points that do not say what they are were taken for turbines",
                "Give each a property kind: turbine, mast, or another word to leave it out.");
        warnOn(
                byHeight,
                GisCodes.HEIGHT_AMBIGUOUS,
                "turbines have a height but no hub height; it was taken for the tip, or for the hub where the rotor"
                        + " would not fit below it",
                "Give height:hub or hub_height.");
        warnOfUnreadSizes();
        return draft;
    }

    private static String id(GisFeature feature, GisProperties properties) {
        // A GIS numbers its features, and a name is of more use than that number.
        boolean serial = feature.id().chars().allMatch(Character::isDigit) && properties.has(ColumnMeaning.NAME);
        String own = serial ? properties.text(ColumnMeaning.NAME) : feature.id();
        return printable(properties.has(ColumnMeaning.ID) ? properties.text(ColumnMeaning.ID) : own);
    }

    private void renameRepeats() {
        Set<String> taken = new HashSet<>();
        scene().getStructures().forEach(structure -> taken.add(structure.getId()));
        Map<String, Integer> uses = new HashMap<>();
        List<Structure> renamed = new ArrayList<>();
        for (Structure structure : scene().getStructures()) {
            String id = structure.getId();
            int use = uses.merge(id, 1, Integer::sum);
            if (use > 1) {
                while (!taken.add(id + "_" + use)) {
                    use = uses.merge(id, 1, Integer::sum);
                }
                structure.setId(id + "_" + use);
                renamed.add(structure);
            }
        }
        warnOn(
                renamed,
                ImportCodes.RENAMED,
                "structures repeat an earlier name and were given a suffix",
                "Check that none is there twice.");
    }

    private void warnOfUnreadSizes() {
        List<String> unread = meanings.entrySet().stream()
                .filter(entry -> entry.getValue().isEmpty()
                        && SIZE_LIKE.matcher(entry.getKey()).find())
                .map(Map.Entry::getKey)
                .toList();
        if (!unread.isEmpty()) {
            warn(
                    ImportCodes.IGNORED_COLUMNS,
                    "these properties were not read: " + Phrases.some(unread) + ". If one gives a size or an"
                            + " elevation, rename it to z, height, radius, top_radius, hub_height or rotor_diameter.");
        }
    }

    private void warnOn(List<Structure> structures, String code, String problem, String cure) {
        draft.reportOn(structures, left -> {
            List<String> ids = left.stream().map(Structure::getId).toList();
            String message = file + ": " + ids.size() + " " + problem + " (" + Phrases.some(ids) + "). " + cure;
            return Optional.of(Finding.warning(code, message).about(ids));
        });
    }
}
