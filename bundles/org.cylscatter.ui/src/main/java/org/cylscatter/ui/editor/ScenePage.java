package org.cylscatter.ui.editor;

import java.util.List;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.scene.model.SceneFactory;
import org.cylscatter.scene.model.Station;
import org.cylscatter.scene.model.Structure;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/** The tree, the plan, the properties and the problems of a scene, with one selection between them. */
final class ScenePage implements PlanCanvas.Gestures {
    private final Edits edits;
    private final Runnable stateChanged;
    private final SashForm control;
    private final SceneTree tree;
    private final PlanCanvas plan;
    private final ProblemList problems;
    private final PropertyForm form;
    private Scene scene = SceneFactory.eINSTANCE.createScene();
    private List<EObject> selection = List.of();

    ScenePage(Composite parent, AdapterFactoryEditingDomain domain, Runnable stateChanged) {
        this.stateChanged = stateChanged;
        edits = new Edits(domain);
        control = new SashForm(parent, SWT.HORIZONTAL);
        SashForm left = new SashForm(control, SWT.VERTICAL);
        SashForm views = new SashForm(left, SWT.HORIZONTAL);
        tree = new SceneTree(views, domain.getAdapterFactory(), this::follow);
        plan = new PlanCanvas(views, SWT.BORDER);
        plan.setGestures(this);
        problems = new ProblemList(left, this::reveal);
        form = new PropertyForm(control, edits, stateChanged, this::reveal);
        views.setWeights(new int[] {34, 66});
        left.setWeights(new int[] {78, 22});
        control.setWeights(new int[] {71, 29});
    }

    Control control() {
        return control;
    }

    TreeViewer tree() {
        return tree.viewer();
    }

    PlanCanvas plan() {
        return plan;
    }

    PropertyForm form() {
        return form;
    }

    Scene scene() {
        return scene;
    }

    void setScene(Scene shown) {
        form.abandon();
        scene = shown;
        tree.setScene(shown);
        plan.setScene(shown);
        problems.show(ProblemMarker.in(shown));
        reveal(List.of());
    }

    /** Shows the scene after a command was done or undone. */
    void refresh() {
        tree.refresh();
        problems.show(ProblemMarker.in(scene));
        List<EObject> left = selection.stream()
                .filter(one -> EcoreUtil.isAncestor(scene, one))
                .toList();
        if (left.size() < selection.size()) {
            form.abandon();
            reveal(left);
        } else {
            form.refresh();
            plan.redraw();
        }
    }

    /** Selects objects everywhere. */
    void reveal(List<EObject> objects) {
        follow(objects);
        tree.select(objects);
    }

    @Override
    public void select(List<Structure> structures) {
        reveal(List.copyOf(structures));
    }

    @Override
    public void move(List<Structure> structures, double east, double north) {
        edits.move(structures, east, north);
    }

    /** What can be added at a pixel of the plan, or else in its middle. */
    Additions additions(@Nullable Point pixel) {
        Viewport view = plan.view();
        return new Additions(
                scene,
                selection.size() == 1 ? selection.get(0) : null,
                view.snap(pixel == null ? view.x() : view.east(pixel.x)),
                view.snap(pixel == null ? view.y() : view.north(pixel.y)));
    }

    void add(Additions.Offer offer) {
        form.commit();
        plan.hold();
        List<Additions.Placed> placed = offer.make().get();
        edits.add(offer.label(), placed);
        reveal(List.of(placed.get(placed.size() - 1).objects().get(0)));
    }

    boolean canDelete() {
        return selection.stream().anyMatch(one -> one != scene);
    }

    void deleteSelection() {
        plan.hold();
        try {
            edits.delete(scene, selection);
        } catch (InvalidInputException e) {
            Prompts.refuse(control.getShell(), "Nothing Deleted", e);
        }
    }

    /** Takes up a selection that the tree has already. */
    private void follow(List<EObject> objects) {
        form.commit();
        selection = objects;
        form.show(objects);
        plan.setSelection(objects.stream()
                .map(one -> one instanceof Station ? one.eContainer() : one)
                .filter(Structure.class::isInstance)
                .map(Structure.class::cast)
                .toList());
        stateChanged.run();
    }
}
