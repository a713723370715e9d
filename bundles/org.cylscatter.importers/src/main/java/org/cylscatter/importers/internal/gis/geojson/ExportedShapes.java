package org.cylscatter.importers.internal.gis.geojson;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.importers.GisCodes;
import org.cylscatter.importers.internal.built.ListedBuild;
import org.cylscatter.importers.internal.draft.ColumnMeaning;
import org.cylscatter.importers.internal.gis.GisDraft;
import org.cylscatter.importers.internal.gis.GisInput;
import org.cylscatter.importers.internal.gis.GisProperties;
import org.cylscatter.io.IoCodes;
import org.cylscatter.scene.SceneCodes;
import org.cylscatter.scene.SceneFormats;
import org.cylscatter.scene.SceneValidator;
import org.cylscatter.scene.SourceLines;
import org.cylscatter.scene.StructureSummary;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.scene.model.SceneFactory;
import org.cylscatter.scene.model.ScenePackage;
import org.cylscatter.scene.model.Structure;
import org.cylscatter.scene.model.TurbineType;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/**
 * Restores what an export keeps in its {@code cylscatter} members: the origin, the turbine types, and each structure's
 * exact shape, all under the names of the scene model. A shape counts only while its feature's properties agree.
 */
final class ExportedShapes {
    private static final GisDraft.Doubt EDITED = new GisDraft.Doubt(
            GisCodes.SHAPE_REPLACED,
            "features have sizes or materials that changed since the export, so they are plain shapes of the new sizes",
            "Edit a .scene file to keep a profile.");

    private final Path file;
    private final GisDraft target;
    private final Map<String, TurbineType> types = new HashMap<>();
    private long line = 1;

    ExportedShapes(Path file, GisDraft target) {
        this.file = file;
        this.target = target;
    }

    Map<GeoJsonFeatures.Point, Structure> restore(Map<?, ?> header, List<GeoJsonFeatures.Point> points) {
        Map<GeoJsonFeatures.Point, Structure> shapes = new IdentityHashMap<>();
        if (header.isEmpty()) {
            return shapes;
        }
        if (!SceneFormats.namespaces().contains(GeoJsonText.text(header.get("format")))) {
            throw GisInput.error(
                    file,
                    line,
                    SceneCodes.NEWER_FORMAT,
                    "the scene's format is " + GisInput.quote(GeoJsonText.text(header.get("format")))
                            + "; use a later cylscatter, or delete the member 'cylscatter'.");
        }
        Scene saved = (Scene) object(ScenePackage.eINSTANCE.getScene(), header.get("scene"));
        saved.getStructures().clear();
        saved.getTurbineTypes().forEach(type -> types.put(type.getId(), type));
        List<GeoJsonFeatures.Point> shaped =
                points.stream().filter(point -> !point.shape().isEmpty()).toList();
        for (GeoJsonFeatures.Point point : shaped) {
            line = point.feature().line();
            Structure structure = (Structure) object(ScenePackage.eINSTANCE.getStructure(), point.shape());
            structure.setId("#" + (saved.getStructures().size() + 1));
            structure.setX(0);
            structure.setY(0);
            saved.getStructures().add(structure);
        }
        List<Finding> errors = SceneValidator.validate(saved).stream()
                .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                .toList();
        if (!errors.isEmpty()) {
            throw new InvalidInputException(errors);
        }
        List<StructureSummary> summaries = StructureSummary.of(saved);
        for (int i = 0; i < shaped.size(); i++) {
            if (agrees(summaries.get(i), target.properties(shaped.get(i).feature()))) {
                shapes.put(shaped.get(i), saved.getStructures().get(i));
            } else {
                target.doubt(shaped.get(i).feature(), EDITED);
            }
        }
        List<TurbineType> savedTypes = List.copyOf(saved.getTurbineTypes());
        saved.getStructures().clear();
        saved.getTurbineTypes().clear();
        target.scene().getTurbineTypes().addAll(savedTypes);
        target.scene().setOrigin(saved.getOrigin());
        target.scene().setName(saved.getName());
        return shapes;
    }

    private static boolean agrees(StructureSummary shape, GisProperties properties) {
        return shape.kind().equals(properties.text(ColumnMeaning.KIND))
                && same(shape.height(), properties.length(ColumnMeaning.HEIGHT))
                && same(shape.hubHeight().orElse(Double.NaN), properties.length(ColumnMeaning.HUB_HEIGHT))
                && same(shape.rotorDiameter().orElse(Double.NaN), properties.length(ColumnMeaning.ROTOR_DIAMETER))
                && same(shape.baseRadius(), properties.length(ColumnMeaning.RADIUS))
                && same(shape.topRadius(), properties.length(ColumnMeaning.TOP_RADIUS))
                && ListedBuild.agrees(shape, properties::text);
    }

    private static boolean same(double exported, double found) {
        return Double.isNaN(exported) ? Double.isNaN(found) : Math.abs(exported - found) < 1e-6;
    }

    private EObject object(EClass declared, @Nullable Object value) {
        Map<?, ?> members = GeoJsonText.map(value);
        String name = GeoJsonText.text(members.get("class"));
        if (!(ScenePackage.eINSTANCE.getEClassifier(name) instanceof EClass type)
                || type.isAbstract()
                || !declared.isSuperTypeOf(type)) {
            throw damaged("class", name);
        }
        EObject object = SceneFactory.eINSTANCE.create(type);
        SourceLines.mark(object, file, line);
        members.forEach((key, member) -> {
            EStructuralFeature feature = type.getEStructuralFeature(GeoJsonText.text(key));
            if (feature != null && feature.isMany() && member instanceof List<?> items) {
                object.eSet(
                        feature,
                        items.stream()
                                .map(item -> value(feature, item))
                                .distinct()
                                .toList());
            } else if (feature != null && !feature.isMany()) {
                object.eSet(feature, value(feature, member));
            } else if (!"class".equals(key)) {
                throw damaged(GeoJsonText.text(key), member);
            }
        });
        return object;
    }

    private Object value(EStructuralFeature feature, @Nullable Object value) {
        if (feature instanceof EReference reference) {
            Object found = reference.isContainment()
                    ? object(reference.getEReferenceType(), value)
                    : types.get(GeoJsonText.text(value));
            if (found == null) {
                throw damaged(feature.getName(), value);
            }
            return found;
        }
        try {
            return EcoreUtil.createFromString(((EAttribute) feature).getEAttributeType(), GeoJsonText.text(value));
        } catch (IllegalArgumentException e) {
            throw damaged(feature.getName(), value);
        }
    }

    private InvalidInputException damaged(String name, @Nullable Object value) {
        return GisInput.error(
                file,
                line,
                IoCodes.MALFORMED_FILE,
                "in the member 'cylscatter', " + name + " cannot be " + GisInput.quote(GeoJsonText.text(value))
                        + "; export the scene again, or delete the member.");
    }
}
