package org.cylscatter.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.cylscatter.api.Finding;
import org.cylscatter.scene.model.BareCylinder;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.scene.model.SceneFactory;
import org.cylscatter.scene.model.Structure;
import org.cylscatter.scene.model.TubularMast;
import org.cylscatter.scene.model.Turbine;
import org.cylscatter.scene.model.TurbineType;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EObjectValidator;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;

/** What a host sees that knows only EMF. Nothing here registers a validator. */
class DiagnosticianTest {
    private static final SceneFactory FACTORY = SceneFactory.eINSTANCE;

    private final Scene scene = FACTORY.createScene();

    private <T extends Structure> T add(T structure, String id) {
        structure.setId(id);
        structure.setX(0);
        structure.setY(0);
        scene.getStructures().add(structure);
        return structure;
    }

    private BareCylinder cylinder(String id, double radius) {
        BareCylinder cylinder = add(FACTORY.createBareCylinder(), id);
        cylinder.setHeight(10);
        cylinder.setRadius(radius);
        return cylinder;
    }

    private TurbineType type(String id, double hub) {
        TurbineType type = FACTORY.createTurbineType();
        type.setId(id);
        type.setHubHeight(hub);
        scene.getTurbineTypes().add(type);
        return type;
    }

    private static List<List<Object>> seen(EObject object) {
        return Diagnostician.INSTANCE.validate(object).getChildren().stream()
                .map(DiagnosticianTest::gist)
                .toList();
    }

    private static List<Object> gist(Diagnostic diagnostic) {
        assertEquals("org.cylscatter.scene", diagnostic.getSource(), diagnostic.getMessage());
        List<?> data = diagnostic.getData();
        Finding finding = (Finding) data.get(data.size() - 1);
        assertEquals("[" + finding.code() + "] " + finding.message(), diagnostic.getMessage());
        String feature = data.get(1) instanceof EStructuralFeature named ? named.getName() : "";
        return List.of(diagnostic.getSeverity(), finding.code(), data.get(0), feature);
    }

    private static List<Object> error(String code, EObject object, String feature) {
        return List.of(Diagnostic.ERROR, code, object, feature);
    }

    @Test
    void aSoundSceneIsOkAndAWarningIsNoFailure() {
        BareCylinder cylinder = cylinder("A", 1);
        assertEquals(Diagnostic.OK, Diagnostician.INSTANCE.validate(scene).getSeverity());
        cylinder.getAssumed().add("radius");
        assertEquals(List.of(List.of(Diagnostic.WARNING, "assumed-values", scene, "")), seen(scene));
        assertTrue(Diagnostician.INSTANCE.validate(scene, (BasicDiagnostic) null));
        cylinder.setRadius(0);
        assertFalse(Diagnostician.INSTANCE.validate(scene, (BasicDiagnostic) null));
    }

    /** EMF's own constraints would also find the missing value, the short list, the type's id and the loose type. */
    @Test
    void eachFindingComesOnceWithItsObject() {
        new ResourceImpl(URI.createURI("site.scene")).getContents().add(scene);
        BareCylinder thin = cylinder("A", -1);
        BareCylinder twin = cylinder("A", 1);
        twin.unsetHeight();
        TubularMast mast = add(FACTORY.createTubularMast(), "M");
        TurbineType tall = type("t", 500);
        TurbineType repeat = type("t", 100);
        Turbine turbine = add(FACTORY.createTurbine(), "T");
        turbine.setType(EcoreUtil.copy(repeat));
        assertEquals(
                List.of(
                        error("invalid-value", thin, "radius"),
                        error("missing-value", twin, "height"),
                        error("duplicate-id", repeat, "id"),
                        error("duplicate-id", twin, "id"),
                        List.of(Diagnostic.WARNING, "implausible-size", tall, ""),
                        error("invalid-value", mast, "stations"),
                        error("unknown-type", turbine, "type"),
                        List.of(Diagnostic.WARNING, "assumed-values", scene, "")),
                seen(scene));
    }

    @Test
    void aPartAnswersForItselfInASceneOrOutOfIt() {
        cylinder("M", -1);
        TubularMast mast = add(FACTORY.createTubularMast(), "M");
        assertEquals(List.of(error("duplicate-id", mast, "id"), error("invalid-value", mast, "stations")), seen(mast));
        EcoreUtil.remove(mast);
        assertEquals(List.of(error("invalid-value", mast, "stations")), seen(mast));
    }

    @Test
    void aSceneIsCheckedInsideAHostsObjectAndWithAHostsSubclass() {
        BareCylinder thin = cylinder("A", -1);
        EReference holds = EcoreFactory.eINSTANCE.createEReference();
        holds.setName("scene");
        holds.setEType(scene.eClass());
        holds.setContainment(true);
        EClass project = EcoreFactory.eINSTANCE.createEClass();
        project.getEStructuralFeatures().add(holds);
        EClass chimney = EcoreFactory.eINSTANCE.createEClass();
        chimney.setName("Chimney");
        chimney.getESuperTypes().add(thin.eClass());
        EPackage model = EcoreFactory.eINSTANCE.createEPackage();
        model.getEClassifiers().addAll(List.of(project, chimney));
        EObject host = EcoreUtil.create(project);
        host.eSet(holds, scene);
        BareCylinder own = add((BareCylinder) EcoreUtil.create(chimney), "C");
        own.setRadius(1);
        assertEquals(
                List.of(error("invalid-value", thin, "radius"), error("missing-value", own, "height")), seen(host));
    }

    @Test
    void everyDoubtfulTypeIsMarkedThoughTheListForPeopleIsCut() {
        for (int i = 0; i < 12; i++) {
            type("t" + i, 500);
        }
        assertEquals(
                scene.getTurbineTypes(),
                seen(scene).stream().map(gist -> gist.get(2)).toList());
        assertEquals(11, SceneValidator.validate(scene).size());
    }

    @Test
    void aContextThatIsUsedAgainSeesAnEdit() {
        BareCylinder cylinder = cylinder("A", 1);
        Map<Object, Object> context = Diagnostician.INSTANCE.createDefaultContext();
        assertTrue(Diagnostician.INSTANCE.validate(scene, new BasicDiagnostic(), context));
        cylinder.setRadius(-1);
        assertFalse(Diagnostician.INSTANCE.validate(cylinder, new BasicDiagnostic(), context));
    }

    @Test
    void emfsOwnConstraintsStillHold() {
        Scene other = FACTORY.createScene();
        other.getTurbineTypes().add(EcoreUtil.copy(type("t", 100)));
        new ResourceImpl(URI.createURI("two.xmi")).getContents().addAll(List.of(scene, other));
        assertEquals(
                List.of(EObjectValidator.EOBJECT__UNIQUE_ID),
                Diagnostician.INSTANCE.validate(other).getChildren().stream()
                        .map(Diagnostic::getCode)
                        .toList());
    }
}
