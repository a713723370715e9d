package org.cylscatter.scene;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cylscatter.api.Finding;
import org.cylscatter.scene.model.Makeup;
import org.cylscatter.scene.model.Structure;
import org.cylscatter.scene.model.TurbineType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** Gathers the findings on one scene, and opens each message with the place and the object. */
final class SceneFindings {
    /** A national register has hundreds of doubtful types, which would bury every other warning. */
    private static final int MOST_WARNINGS = 10;

    /** A finding with the object and the feature at fault, where it has them. */
    record Located(Finding finding, @Nullable EObject object, @Nullable EStructuralFeature feature) {}

    private final List<Located> located = new ArrayList<>();
    private final Set<List<Object>> faulty = new HashSet<>();

    /** Reports a value unless it was reported before: one that cannot be read is not also missing. */
    void error(EObject object, EStructuralFeature feature, String code, String problem) {
        if (faulty.add(List.of(object, feature))) {
            Finding error = Finding.error(code, message(object, problem)).about(subjects(object));
            located.add(new Located(error, object, feature));
        }
    }

    void warning(EObject object, String code, String problem) {
        located.add(new Located(Finding.warning(code, message(object, problem)).about(subjects(object)), object, null));
    }

    /** Reports on the scene as a whole. */
    void add(Finding finding) {
        located.add(new Located(finding, null, null));
    }

    /** Whether a value is there and fit to compare with others. */
    boolean isSound(EObject object, EStructuralFeature feature) {
        return object.eIsSet(feature) && !isFaulty(object, feature);
    }

    boolean isFaulty(EObject object, EStructuralFeature feature) {
        return faulty.contains(List.of(object, feature));
    }

    /** Every finding, however many are of one kind. */
    List<Located> located() {
        return located;
    }

    /** The findings for people to read, in which a count stands for the later warnings of a kind. */
    List<Finding> findings() {
        Map<String, Integer> warned = new LinkedHashMap<>();
        List<Finding> all = new ArrayList<>();
        for (Located each : located) {
            Finding finding = each.finding();
            if (finding.severity() == Finding.Severity.ERROR
                    || warned.merge(finding.code(), 1, Integer::sum) <= MOST_WARNINGS) {
                all.add(finding);
            }
        }
        warned.forEach((code, count) -> {
            if (count > MOST_WARNINGS) {
                all.add(Finding.warning(code, (count - MOST_WARNINGS) + " more warnings of this kind are not shown."));
            }
        });
        return List.copyOf(all);
    }

    private static String message(EObject object, String problem) {
        return SourceLines.of(object).map(place -> place + ": ").orElse("") + name(object) + " " + problem;
    }

    private static String name(EObject object) {
        String kind = object.eClass().getName();
        EStructuralFeature id = object.eClass().getEStructuralFeature("id");
        if (id != null) {
            return object.eIsSet(id) ? kind + " '" + object.eGet(id) + "'" : kind;
        }
        EObject owner = object.eContainer();
        if (owner == null) {
            return kind;
        }
        if (owner.eGet(object.eContainingFeature()) instanceof List<?> siblings) {
            String list = owner instanceof TurbineType
                    ? "the " + object.eContainingFeature().getName() + " of "
                    : "";
            return kind + " " + (siblings.indexOf(object) + 1) + " of " + list + name(owner);
        }
        boolean ofTwo = object instanceof Makeup && owner instanceof TurbineType;
        return (ofTwo ? object.eContainingFeature().getName() : kind) + " of " + name(owner);
    }

    private static List<String> subjects(EObject object) {
        for (EObject at = object; at != null; at = at.eContainer()) {
            if (at instanceof Structure structure && structure.getId() != null) {
                return List.of(structure.getId());
            }
        }
        return List.of();
    }
}
