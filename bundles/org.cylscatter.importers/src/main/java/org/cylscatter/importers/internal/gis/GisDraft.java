package org.cylscatter.importers.internal.gis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
import org.cylscatter.importers.internal.draft.Standing;
import org.cylscatter.importers.internal.draft.UnreadSizes;
import org.cylscatter.importers.internal.text.Phrases;
import org.cylscatter.io.IoCodes;
import org.cylscatter.scene.SourceLines;
import org.cylscatter.scene.Statuses;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.scene.model.SceneFactory;
import org.cylscatter.scene.model.Structure;
import org.cylscatter.scene.model.Turbine;

/** Gathers the features of one map into a draft, with distinct ids and an account of what was left out or guessed. */
public final class GisDraft {
    /** A warning on some features. The problem follows their number, and the cure their ids. */
    public record Doubt(String code, String problem, String cure) {}

    private static final int MAX_ERRORS = 100;
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Cs}\\u2028\\u2029\\uFFFE\\uFFFF]+");
    private static final Doubt UNSTATED = new Doubt(
            GisCodes.KIND_ASSUMED,
            "points that do not say what they are were taken for turbines",
            "Give each a property kind: turbine, mast, or another word to leave it out; or choose with --where.");
    private static final Doubt GRID_UNIT = new Doubt(
            GisCodes.UNIT_ASSUMED,
            "points have a third coordinate, which was read as metres though x and y are not in metres",
            "If it is in feet, state a system with a vertical part, such as EPSG:2276+6360.");

    private final Path file;
    private final String counted;
    private final SceneDraft draft = new SceneDraft(SceneFactory.eINSTANCE.createScene());
    private final GisShapes shapes;
    private final PropertyChoices choices;
    private final GisSystems systems;
    private final GisOmissions omissions;
    private final UnreadSizes unread = new UnreadSizes();
    private final Map<GisFeature, List<Doubt>> doubts = new IdentityHashMap<>();
    private final Map<Doubt, List<Structure>> doubted = new LinkedHashMap<>();
    private final List<Finding> errors = new ArrayList<>();
    private int features;
    private int beyond;

    /** For a text file, whose features are told by their lines. */
    public GisDraft(Path file, ImportOptions options) {
        this(file, options, "line");
    }

    /** With the word, such as "record", for what the {@linkplain GisFeature#line() line} of a feature counts. */
    public GisDraft(Path file, ImportOptions options, String counted) {
        this.counted = counted;
        choices = new PropertyChoices(options);
        systems = new GisSystems(options, errors);
        omissions = new GisOmissions(file, counted);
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
        return properties(feature, "");
    }

    private GisProperties properties(GisFeature feature, String crs) {
        return new GisProperties(file + ", " + counted, feature, choices, systems.verticalUnit(crs));
    }

    /**
     * Passes over a feature that {@code --near} or {@code --where} cuts away, so that it neither fails the import nor
     * counts towards a limit. {@link #add} does so of itself.
     */
    public boolean cutsOff(GisFeature feature, String crs) {
        return cutsOff(properties(feature, crs), crs);
    }

    private boolean cutsOff(GisProperties properties, String crs) {
        GisFeature feature = properties.feature();
        boolean cut = !choices.hold(properties) || systems.isOutside(feature.x(), feature.y(), crs);
        if (cut) {
            beyond++;
            doubts.remove(feature);
        }
        return cut;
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
        GisProperties properties = properties(feature, crs);
        if (cutsOff(properties, crs)) {
            return;
        }
        GisKind kind = GisKind.of(properties);
        GisStatus status = GisStatus.of(properties);
        if (kind == GisKind.OTHER) {
            doubts.remove(feature);
            String type = properties.isObstacle() ? " " + printable(properties.text(ColumnMeaning.TYPE)) : "";
            skip("no turbine or mast", (properties.id() + type).strip(), feature.line());
            return;
        }
        if (status.standing() == Standing.GONE && !choices.asksFor(status.word())) {
            skip(status.word(), properties.id(), feature.line());
            omissions.gone(status.word());
            return;
        }
        GisLevels levels = levels(properties, crs);
        Structure structure = kind == GisKind.MAST || kind == GisKind.POLE
                ? shapes.mast(properties, levels.height(), kind == GisKind.POLE)
                : shapes.turbine(properties, levels.height());
        if (kind == GisKind.UNSTATED) {
            properties.doubts().add(UNSTATED);
        }
        Statuses.set(structure, status.standing().status());
        omissions.kept(structure, status);
        add(properties, crs, structure, levels);
    }

    /** Adds a feature whose shape is known. */
    public void add(GisFeature feature, String crs, Structure structure) {
        GisProperties properties = properties(feature, crs);
        if (choices.hold(properties)) {
            if (properties.has(ColumnMeaning.STATUS)) {
                Statuses.set(structure, GisStatus.of(properties).standing().status());
            }
            add(properties, crs, structure, levels(properties, crs));
        }
    }

    private GisLevels levels(GisProperties properties, String crs) {
        double altitude = properties.feature().altitude();
        GisLevels levels = GisLevels.of(properties, altitude * systems.verticalUnit(crs));
        if (levels.guessed() && Math.abs(altitude) > 0 && systems.leavesHeightsOpen(crs)) {
            properties.doubts().add(GRID_UNIT);
        }
        return levels;
    }

    private void add(GisProperties properties, String crs, Structure structure, GisLevels levels) {
        GisFeature feature = properties.feature();
        levels.place(structure, properties);
        features++;
        String id = properties.id();
        structure.setId(id.isEmpty() ? (structure instanceof Turbine ? "T" : "M") + (features + beyond) : id);
        structure.setX(feature.x());
        structure.setY(feature.y());
        if (!crs.isEmpty()) {
            draft.setCrs(structure, crs);
        }
        SourceLines.mark(structure, file, counted, feature.line());
        scene().getStructures().add(structure);
        properties.doubts().addAll(Objects.requireNonNullElse(doubts.remove(feature), List.of()));
        for (Doubt doubt : properties.doubts()) {
            doubted.computeIfAbsent(doubt, absent -> new ArrayList<>()).add(structure);
        }
        properties.unread().forEach(name -> unread.add(name.key(), properties.value(name)));
    }

    /** Warns of a feature that is yet to be added, if it stays in the scene. */
    public void doubt(GisFeature feature, Doubt doubt) {
        doubts.computeIfAbsent(feature, absent -> new ArrayList<>()).add(doubt);
    }

    public void skip(String reason, String name, long line) {
        features++;
        omissions.skip(reason, name, line);
    }

    /**
     * Leaves out a feature that is no point, whose x and y are not read. If it may be a turbine or a mast that stands,
     * the import is incomplete.
     *
     * @param shaped whether it is a line or an area, and does not just lack a position
     */
    public void leaveOut(GisFeature feature, boolean shaped) {
        GisProperties properties = properties(feature);
        if (!choices.hold(properties)) {
            return;
        }
        String name = printable(feature.properties().getOrDefault("name", properties.id()));
        skip("not points", name, feature.line());
        GisKind kind = GisKind.of(properties);
        boolean described = properties.tags().isMapped()
                || GisKind.hasRotor(properties)
                || properties.isObstacle() && kind == GisKind.TURBINE;
        if (kind != GisKind.OTHER
                && (described || !shaped)
                && GisStatus.of(properties).standing() != Standing.GONE) {
            omissions.unplaced(name, feature.line());
        }
    }

    public void warn(String code, String problem) {
        draft.report(Finding.warning(code, file + ": " + problem));
    }

    /** The draft. If it has no structure, the error tells what was left out. */
    public SceneDraft finish() {
        errors.addAll(choices.errors(file));
        if (!errors.isEmpty()) {
            throw new InvalidInputException(errors);
        }
        omissions.report(draft, features);
        if (!choices.positions().isEmpty()) {
            warn(
                    ImportCodes.IGNORED_COLUMNS,
                    "--column " + String.join(", ", choices.positions())
                            + " was not used here, since the positions of a map are those of its geometry.");
        }
        if (scene().getStructures().isEmpty() && (beyond == 0 || !systems.cuts())) {
            StringBuilder message = new StringBuilder(file + " has no turbine or mast; give a point for each.");
            draft.findings().forEach(finding -> message.append(' ').append(finding.message()));
            throw new InvalidInputException(Finding.error(ImportCodes.NO_ROWS, message.toString()));
        }
        renameRepeats();
        doubted.forEach((doubt, structures) -> warnOn(structures, doubt.code(), doubt.problem(), doubt.cure()));
        draft.reportOn(scene().getStructures(), left -> unread.warning(file, left));
        return draft;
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

    private void warnOn(List<Structure> structures, String code, String problem, String cure) {
        draft.reportOn(structures, left -> {
            List<String> ids = left.stream().map(Structure::getId).toList();
            String message = file + ": " + ids.size() + " " + problem + " (" + Phrases.some(ids) + "). " + cure;
            return Optional.of(Finding.warning(code, message).about(ids));
        });
    }
}
