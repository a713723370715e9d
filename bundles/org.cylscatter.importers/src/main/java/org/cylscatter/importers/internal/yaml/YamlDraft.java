package org.cylscatter.importers.internal.yaml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.cylscatter.api.Finding;
import org.cylscatter.importers.ImportCodes;
import org.cylscatter.importers.SceneDraft;
import org.cylscatter.importers.internal.draft.TurbineSizes;
import org.cylscatter.importers.internal.place.CoordinateSystems;
import org.cylscatter.importers.internal.text.Phrases;
import org.cylscatter.io.IoCodes;
import org.cylscatter.scene.SourceLines;
import org.cylscatter.scene.model.SceneFactory;
import org.cylscatter.scene.model.Structure;
import org.cylscatter.scene.model.Turbine;
import org.cylscatter.scene.model.TurbineType;
import org.jspecify.annotations.Nullable;

/** The draft that a YAML file fills. Turbines that share a definition share a type. */
final class YamlDraft {
    private static final int MAX_STRUCTURES = 200_000;
    private static final int MAX_TYPES = 1000;

    private final SceneDraft draft = new SceneDraft(SceneFactory.eINSTANCE.createScene());
    private final Map<YamlNode, TurbineType> defined = new HashMap<>();
    private final Map<String, TurbineType> named = new HashMap<>();
    private final List<Finding> onNextType = new ArrayList<>();
    private final Map<String, Double> verticalUnits = new HashMap<>();
    private final @Nullable String givenCrs;

    YamlDraft(@Nullable String givenCrs) {
        this.givenCrs = givenCrs;
    }

    /** A type with the default tower, and marked defaults for sizes that are NaN. */
    static TurbineType plainType(String name, double hub, double rotor) {
        return new TurbineSizes(name, hub, rotor, Double.NaN, Double.NaN, Double.NaN, Set.of()).toType();
    }

    boolean isCrsGiven() {
        return givenCrs != null;
    }

    /** The type of a whole windIO turbine, or of a map with a hub height and a rotor diameter. */
    TurbineType type(YamlNode definition) {
        TurbineType type = defined.get(definition);
        if (type == null) {
            String name = definition.first("name", "turbine_type").textOr("");
            if (definition.has("components") || definition.has("assembly")) {
                type = new WindIoTurbine(definition, this).read(name);
            } else if (definition.has("hub_height") || definition.has("rotor_diameter")) {
                type = plainType(
                        name,
                        definition.get("hub_height").size(),
                        definition.get("rotor_diameter").size());
            } else {
                throw definition.error(
                        IoCodes.MISSING_VALUE,
                        "found no layout and no turbine sizes here; give hub_height and rotor_diameter, a windIO"
                                + " turbine's assembly and components, or a plant's layouts.");
            }
            defined.put(definition, keep(type, definition));
            reportOn(type);
        }
        return type;
    }

    /** The type of turbines that the file names at most, with sizes from elsewhere or NaN. */
    TurbineType assumedType(String name, double hub, double rotor, YamlNode at) {
        TurbineType type = named.get(name);
        if (type == null) {
            type = plainType(name, hub, rotor);
            if (!Double.isNaN(hub)) {
                type.getAssumed().addAll(0, List.of("hubHeight", "rotorDiameter"));
            }
            named.put(name, keep(type, at));
        }
        reportOn(type);
        return type;
    }

    /** Makes the draft one turbine at the origin. */
    void define(YamlNode definition) {
        add(turbine("T1", type(definition)), new double[] {0, 0, 0}, null, definition);
        draft.markAsDefinition();
    }

    /** The id of the next turbine, if the file gives none. */
    String nextId() {
        return "T" + (draft.scene().getStructures().size() + 1);
    }

    static Turbine turbine(String id, TurbineType type) {
        Turbine turbine = SceneFactory.eINSTANCE.createTurbine();
        turbine.setId(id);
        turbine.setType(type);
        return turbine;
    }

    /** Adds a structure at x, y and z, of which z may be NaN. */
    void add(Structure structure, double[] position, @Nullable String crs, YamlNode at) {
        if (draft.scene().getStructures().size() >= MAX_STRUCTURES) {
            throw at.error(IoCodes.TOO_LARGE, "this is past the limit of 200,000 structures; split the file.");
        }
        structure.setX(position[0]);
        structure.setY(position[1]);
        structure.setZ(Double.isNaN(position[2]) ? 0 : inMetres(position[2], crs == null ? givenCrs : crs));
        // On a plane of the user's own, no z says that all stand at 0. On the earth it says nothing.
        if (Double.isNaN(position[2]) && (crs != null || isCrsGiven())) {
            structure.getAssumed().add(0, "z");
        }
        if (crs != null) {
            draft.setCrs(structure, crs);
        }
        SourceLines.mark(structure, at.file().path(), at.line());
        draft.scene().getStructures().add(structure);
    }

    private double inMetres(double z, @Nullable String crs) {
        return crs == null || z == 0
                ? z
                : z * verticalUnits.computeIfAbsent(crs, CoordinateSystems::metresPerVerticalUnit);
    }

    /** Warns of things that are left out, such as transformers. */
    void skip(YamlNode at, List<String> names, String what) {
        if (!names.isEmpty()) {
            warn(
                    at,
                    ImportCodes.SKIPPED_ROWS,
                    "left out " + names.size() + " " + what + " (" + Phrases.some(names) + "); add them as cylinders"
                            + " in a table if they matter.");
        }
    }

    void warn(YamlNode at, String code, String problem) {
        draft.report(at.warning(code, problem));
    }

    /** Warns of those of the structures that stay in the scene. */
    void warnOn(List<Structure> structures, YamlNode at, String code, Function<List<Structure>, String> problem) {
        draft.reportOn(structures, left -> Optional.of(at.warning(code, problem.apply(left))));
    }

    /** Warns of the type that is being read, if it stays in the scene. */
    void warnOnType(YamlNode at, String code, String problem) {
        onNextType.add(at.warning(code, problem));
    }

    SceneDraft finish(YamlNode root) {
        if (draft.scene().getStructures().isEmpty()) {
            throw root.error(ImportCodes.NO_ROWS, "the layout has no positions; add a turbine.");
        }
        YamlNode titled = root.has("plant_data") ? root.get("plant_data") : root;
        if (titled.has("name") && !draft.isDefinition()) {
            draft.scene().setName(titled.get("name").textOr("site"));
        }
        return draft;
    }

    private void reportOn(TurbineType type) {
        onNextType.forEach(warning -> draft.reportOn(List.of(type), left -> Optional.of(warning)));
        onNextType.clear();
    }

    private TurbineType keep(TurbineType type, YamlNode at) {
        if (draft.scene().getTurbineTypes().size() >= MAX_TYPES) {
            throw at.error(IoCodes.TOO_LARGE, "this is past the limit of 1000 turbine types; split the file.");
        }
        SourceLines.mark(type, at.file().path(), at.line());
        draft.scene().getTurbineTypes().add(type);
        return type;
    }
}
