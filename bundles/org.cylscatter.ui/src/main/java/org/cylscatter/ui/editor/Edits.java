package org.cylscatter.ui.editor;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.scene.Towers;
import org.cylscatter.scene.model.Assumable;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.scene.model.ScenePackage.Literals;
import org.cylscatter.scene.model.Station;
import org.cylscatter.scene.model.Structure;
import org.cylscatter.scene.model.Turbine;
import org.cylscatter.scene.model.TurbineType;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;

/** Changes a scene, each change as one command on the EMF command stack. */
final class Edits {
    private static final int MOST_NAMED = 5;

    private final EditingDomain domain;

    Edits(EditingDomain domain) {
        this.domain = domain;
    }

    static boolean isAssumed(EObject object, EStructuralFeature feature) {
        return object instanceof Assumable one && one.getAssumed().contains(feature.getName())
                || feature == Literals.STATION__RADIUS && inAssumedProfile(object);
    }

    /** A mark on a whole profile stands for the radii of its stations. */
    private static boolean inAssumedProfile(EObject object) {
        return object instanceof Station
                && object.eContainer() instanceof Assumable owner
                && owner.getAssumed().contains(object.eContainingFeature().getName());
    }

    /** Enters a true value, or unsets one. */
    void set(List<EObject> objects, EStructuralFeature feature, Object value) {
        CompoundCommand command = new CompoundCommand("Set " + PropertyValues.name(feature));
        boolean unset = value == SetCommand.UNSET_VALUE;
        for (EObject object : objects) {
            if (object.eIsSet(feature) ? !value.equals(object.eGet(feature)) : !unset) {
                command.append(new SetCommand(domain, object, feature, value));
                if (feature == Literals.TURBINE_TYPE__HUB_HEIGHT) {
                    rescaleTower(command, (TurbineType) object, (Double) value);
                }
            }
        }
        if (!unset) {
            clearMarks(command, objects, feature);
        }
        run(command);
    }

    void mark(List<EObject> objects, EStructuralFeature feature, boolean assumed) {
        CompoundCommand command =
                new CompoundCommand((assumed ? "Assume " : "Confirm ") + PropertyValues.name(feature));
        if (assumed) {
            objects.stream().filter(one -> !isAssumed(one, feature)).forEach(one -> addMark(command, one, feature));
        } else {
            clearMarks(command, objects, feature);
        }
        run(command);
    }

    /** Shifts by metres, adding in decimal to keep binary noise out of the file. */
    void move(List<Structure> structures, double east, double north) {
        CompoundCommand command = new CompoundCommand("Move");
        for (Structure one : structures) {
            command.append(new SetCommand(domain, one, Literals.STRUCTURE__X, sum(one.getX(), east)));
            command.append(new SetCommand(domain, one, Literals.STRUCTURE__Y, sum(one.getY(), north)));
        }
        run(command);
    }

    void add(String label, List<Additions.Placed> additions) {
        CompoundCommand command = new CompoundCommand("Add " + label);
        for (Additions.Placed one : additions) {
            command.append(
                    one.feature().isMany()
                            ? new AddCommand(domain, one.owner(), one.feature(), one.objects(), one.index())
                            : new SetCommand(
                                    domain,
                                    one.owner(),
                                    one.feature(),
                                    one.objects().get(0)));
        }
        run(command);
    }

    /**
     * Deletes objects with their parts.
     *
     * @throws InvalidInputException if a turbine would be left without its type
     */
    void delete(Scene scene, List<EObject> objects) {
        Set<EObject> doomed = new HashSet<>(objects);
        doomed.remove(scene);
        requireUnused(scene, doomed);
        Map<EStructuralFeature.Setting, List<EObject>> lists = new IdentityHashMap<>();
        CompoundCommand command = new CompoundCommand("Delete");
        for (EObject object : objects) {
            if (doomed.contains(object) && !doomed.contains(object.eContainer())) {
                EReference feature = object.eContainmentFeature();
                if (object.eContainer().eGet(feature) instanceof EStructuralFeature.Setting list) {
                    lists.computeIfAbsent(list, key -> new ArrayList<>()).add(object);
                } else {
                    command.append(new SetCommand(domain, object.eContainer(), feature, SetCommand.UNSET_VALUE));
                }
            }
        }
        lists.forEach((list, members) ->
                command.append(new RemoveCommand(domain, list.getEObject(), list.getEStructuralFeature(), members)));
        run(command);
    }

    private static void requireUnused(Scene scene, Set<EObject> doomed) {
        List<Turbine> orphans = new ArrayList<>();
        for (Structure structure : scene.getStructures()) {
            if (structure instanceof Turbine turbine
                    && doomed.contains(turbine.getType())
                    && !doomed.contains(turbine)) {
                orphans.add(turbine);
            }
        }
        if (!orphans.isEmpty()) {
            TurbineType type = orphans.get(0).getType();
            List<String> users = orphans.stream()
                    .filter(one -> one.getType() == type)
                    .map(Turbine::getId)
                    .toList();
            String named = users.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                    + (users.size() > MOST_NAMED ? " and " + (users.size() - MOST_NAMED) + " more" : "");
            throw new InvalidInputException(Finding.error(
                    "type-in-use",
                    "The type '" + type.getId() + "' is used by " + named
                            + "; first give each another type, or delete it."));
        }
    }

    /** What is still the default for the old hub height becomes the default for the new one. */
    private void rescaleTower(CompoundCommand command, TurbineType type, double hubHeight) {
        List<Station> before = Towers.assumed(type.getHubHeight());
        List<Station> after = Towers.assumed(hubHeight);
        if (type.getTower().size() != before.size()) {
            return;
        }
        for (int i = 0; i < before.size(); i++) {
            Station station = type.getTower().get(i);
            for (EAttribute value : List.of(Literals.STATION__HEIGHT, Literals.STATION__RADIUS)) {
                if (isAssumed(station, value)
                        && station.eGet(value).equals(before.get(i).eGet(value))) {
                    command.append(
                            new SetCommand(domain, station, value, after.get(i).eGet(value)));
                }
            }
        }
    }

    private void clearMarks(CompoundCommand command, List<EObject> objects, EStructuralFeature feature) {
        Set<Object> split = new HashSet<>();
        for (EObject object : objects) {
            removeMark(command, object, feature);
            if (feature == Literals.STATION__RADIUS
                    && inAssumedProfile(object)
                    && split.add(List.of(object.eContainer(), object.eContainingFeature()))) {
                // One true radius does not make the others true, so the profile's mark passes to them.
                removeMark(command, object.eContainer(), object.eContainingFeature());
                for (Object other : (List<?>) object.eContainer().eGet(object.eContainingFeature())) {
                    if (!objects.contains(other)) {
                        addMark(command, (EObject) other, feature);
                    }
                }
            }
        }
    }

    private void addMark(CompoundCommand command, EObject object, EStructuralFeature feature) {
        if (object instanceof Assumable one && !one.getAssumed().contains(feature.getName())) {
            command.append(new AddCommand(domain, one, Literals.ASSUMABLE__ASSUMED, feature.getName()));
        }
    }

    private void removeMark(CompoundCommand command, EObject object, EStructuralFeature feature) {
        if (object instanceof Assumable one && one.getAssumed().contains(feature.getName())) {
            command.append(new RemoveCommand(domain, one, Literals.ASSUMABLE__ASSUMED, feature.getName()));
        }
    }

    private void run(CompoundCommand command) {
        if (!command.isEmpty()) {
            domain.getCommandStack().execute(command);
        }
    }

    private static double sum(double a, double b) {
        return BigDecimal.valueOf(a).add(BigDecimal.valueOf(b)).doubleValue();
    }
}
