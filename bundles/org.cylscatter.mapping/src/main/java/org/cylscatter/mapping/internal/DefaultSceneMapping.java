package org.cylscatter.mapping.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.CopyOnWriteArrayList;
import org.cylscatter.api.Caveats;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Rotor;
import org.cylscatter.mapping.BladeMaterial;
import org.cylscatter.mapping.MappedScene;
import org.cylscatter.mapping.MappingRules;
import org.cylscatter.mapping.SceneMapping;
import org.cylscatter.mapping.StructureMapper;
import org.cylscatter.scene.SceneValidator;
import org.cylscatter.scene.StructureSummary;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.scene.model.Structure;
import org.cylscatter.scene.model.Turbine;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.FieldOption;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Maps our own scenes, and a host's objects by way of one. */
@Component
public final class DefaultSceneMapping implements SceneMapping {
    // Dynamic, so that a host's mapper coming or going does not take this service away from its users.
    @Reference(
            cardinality = ReferenceCardinality.MULTIPLE,
            policy = ReferencePolicy.DYNAMIC,
            fieldOption = FieldOption.UPDATE)
    private final List<StructureMapper> contributed;

    private final boolean rotors;
    private final @Nullable BladeMaterial blades;

    /** With the mappers that the class path contributes. In OSGi there are none; they come as services. */
    public DefaultSceneMapping() {
        this(new CopyOnWriteArrayList<>(), false, null);
        ServiceLoader.load(StructureMapper.class, StructureMapper.class.getClassLoader())
                .forEach(contributed::add);
    }

    private DefaultSceneMapping(List<StructureMapper> contributed, boolean rotors, @Nullable BladeMaterial blades) {
        this.contributed = contributed;
        this.rotors = rotors;
        this.blades = blades;
    }

    @Override
    public SceneMapping withRotors() {
        return new DefaultSceneMapping(contributed, true, blades);
    }

    @Override
    public SceneMapping withBlades(BladeMaterial material) {
        return new DefaultSceneMapping(contributed, rotors, Objects.requireNonNull(material, "material"));
    }

    @Override
    public MappedScene map(EObject root) {
        return root instanceof Scene scene ? snapshot(scene, Map.of()) : map(root, object -> Optional.empty());
    }

    @Override
    public MappedScene map(EObject root, StructureMapper mapper) {

        List<StructureMapper> mappers = new ArrayList<>(List.of(mapper));
        mappers.addAll(contributed);
        // Rules from a file hold the annotations already, and may have overruled them with 'kind = none'.
        if (mappers.stream().noneMatch(MappingRules.class::isInstance)) {
            mappers.add(MappingRules.annotated());
        }
        HostScene host = new HostScene(root, mappers);
        return snapshot(host.scene(), host.objects());
    }

    /** Maps a scene, whose structures stand for themselves unless they stand for a host's objects. */
    private MappedScene snapshot(Scene scene, Map<String, EObject> hosts) {
        List<Finding> warnings = new ArrayList<>(SceneValidator.requireValid(scene));
        List<Cylinder> cylinders = new ArrayList<>();
        Map<String, EObject> objects = new LinkedHashMap<>();
        List<Rotor> turning = new ArrayList<>();
        RotorWarning estimate = new RotorWarning();
        StructureShapes shapes = new StructureShapes();
        List<List<Cylinder>> standing =
                scene.getStructures().stream().map(shapes::doSwitch).toList();
        List<StructureSummary> summaries = StructureSummary.of(scene);
        for (int i = 0; i < summaries.size(); i++) {
            Structure structure = scene.getStructures().get(i);
            Caveats caveats = StructureCaveats.of(structure, summaries.get(i), blades);
            standing.get(i).forEach(part -> cylinders.add(part.withCaveats(caveats)));
            if (rotors && structure instanceof Turbine turbine) {
                RotorShapes top = new RotorShapes(turbine, blades);
                Rotor rotor = top.rotor();
                turning.add(rotor);
                cylinders.add(top.nacelle());
                cylinders.addAll(rotor.blades());
                estimate.add(top);
            }
            objects.put(structure.getId(), hosts.getOrDefault(structure.getId(), structure));
        }
        estimate.finding().ifPresent(warnings::add);
        return new Snapshot(cylinders, turning, warnings, objects);
    }
}
