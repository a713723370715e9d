package org.cylscatter.scene;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cylscatter.api.Finding;
import org.cylscatter.scene.internal.ValidatedObject;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.scene.model.ScenePackage;
import org.cylscatter.scene.model.ScenePackage.Literals;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.util.EObjectValidator;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/**
 * {@link SceneValidator} as EMF's validator. A {@code Diagnostician} asks about every object in turn, while our rules
 * look at a whole scene. So the first object of a walk answers for all that it contains, and the later ones add only
 * what EMF's own constraints find beyond that.
 */
final class SceneDiagnostics extends EObjectValidator {
    static final EValidator SHARED = new SceneDiagnostics();

    private static final String SOURCE = "org.cylscatter.scene";

    /** What was found, and the objects answered for and still to come. A finished walk answers for none. */
    private record Walk(SceneFindings found, Set<EObject> toCome) {}

    private SceneDiagnostics() {}

    @Override
    protected EPackage getEPackage() {
        return ScenePackage.eINSTANCE;
    }

    @Override
    protected boolean validate(
            int classifier, Object value, @Nullable DiagnosticChain diagnostics, @Nullable Map<Object, Object> given) {
        if (!(value instanceof EObject object)) {
            return true;
        }
        Map<Object, Object> context = given == null ? new HashMap<>() : given;
        BasicDiagnostic all = new BasicDiagnostic();
        Walk walk =
                context.get(Walk.class) instanceof Walk begun && begun.toCome().remove(object)
                        ? begun
                        : begin(object, all);
        context.put(Walk.class, walk);
        BasicDiagnostic standard = new BasicDiagnostic();
        validate_EveryDefaultConstraint(object, standard, context);
        standard.getChildren().stream()
                .filter(diagnostic -> !repeats(diagnostic, object, walk.found()))
                .forEach(all::add);
        if (diagnostics != null) {
            diagnostics.addAll(all);
        }
        return all.getSeverity() < Diagnostic.ERROR;
    }

    /** Checks the scene round an object, and tells what is wrong with that object and its contents. */
    private static Walk begin(EObject first, DiagnosticChain diagnostics) {
        EObject top = first;
        while (!(top instanceof Scene) && top.eContainer() instanceof ValidatedObject) {
            top = top.eContainer();
        }
        SceneFindings found = new SceneFindings();
        SceneValidator.check(top, found);
        for (SceneFindings.Located each : found.located()) {
            EObject culprit = Objects.requireNonNullElse(each.object(), top);
            if (EcoreUtil.isAncestor(first, culprit)) {
                diagnostics.add(diagnostic(each.finding(), culprit, each.feature()));
            }
        }
        Set<EObject> contents = Collections.newSetFromMap(new IdentityHashMap<>());
        first.eAllContents().forEachRemaining(contents::add);
        return new Walk(found, contents);
    }

    private static Diagnostic diagnostic(Finding finding, EObject object, @Nullable EStructuralFeature feature) {
        return new BasicDiagnostic(
                finding.severity() == Finding.Severity.ERROR ? Diagnostic.ERROR : Diagnostic.WARNING,
                SOURCE,
                0,
                "[" + finding.code() + "] " + finding.message(),
                feature == null ? new Object[] {object, finding} : new Object[] {object, feature, finding});
    }

    /** Whether one of EMF's constraints says again what our rules have said. */
    private static boolean repeats(Diagnostic standard, EObject object, SceneFindings found) {
        List<?> data = standard.getData();
        Object second = data.size() > 1 ? data.get(1) : null;
        if (standard.getCode() == EOBJECT__UNIQUE_ID && second instanceof EObject other) {
            return found.isFaulty(object, Literals.TURBINE_TYPE__ID)
                    || found.isFaulty(other, Literals.TURBINE_TYPE__ID);
        }
        return second instanceof EStructuralFeature feature && found.isFaulty(object, feature);
    }
}
