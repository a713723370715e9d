package org.cylscatter.importers.internal.merge;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cylscatter.api.Finding;
import org.cylscatter.importers.ImportCodes;
import org.cylscatter.importers.SceneDraft;
import org.cylscatter.importers.internal.draft.ColumnMeaning;
import org.cylscatter.importers.internal.draft.TurbineSizes;
import org.cylscatter.importers.internal.text.Phrases;
import org.cylscatter.io.IoCodes;
import org.cylscatter.scene.SourceLines;
import org.cylscatter.scene.Towers;
import org.cylscatter.scene.model.Assumable;
import org.cylscatter.scene.model.BladeStation;
import org.cylscatter.scene.model.Station;
import org.cylscatter.scene.model.Structure;
import org.cylscatter.scene.model.Turbine;
import org.cylscatter.scene.model.TurbineType;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** Gives the turbines of layouts the types that other files define. What a layout states of a turbine stays true. */
final class TurbineDefinitions {
    /** Registers round a rotor's diameter, or give the nominal one. */
    private static final double SAME_ROTOR = 0.02;

    private final List<TurbineType> defined = new ArrayList<>();
    private final List<Finding> findings;
    private final Set<TurbineType> used = new HashSet<>();
    private final Set<String> resized = new LinkedHashSet<>();
    private final List<String> kept = new ArrayList<>();

    /** Adds its errors and warnings to a list. */
    TurbineDefinitions(List<SceneDraft> definitions, List<Finding> findings) {
        definitions.forEach(draft -> defined.addAll(draft.scene().getTurbineTypes()));
        this.findings = findings;
    }

    void applyTo(List<SceneDraft> layouts) {
        for (SceneDraft layout : layouts) {
            Map<TurbineType, TurbineType> replacements = new LinkedHashMap<>();
            for (Structure structure : layout.scene().getStructures()) {
                if (structure instanceof Turbine turbine && turbine.getType() != null) {
                    TurbineType own = turbine.getType();
                    if (hasDefaultTower(own)) {
                        turbine.setType(replacements.computeIfAbsent(own, type -> replacement(turbine)));
                    } else {
                        kept.add(turbine.getId());
                    }
                }
            }
            layout.scene().getTurbineTypes().removeAll(replacements.keySet());
            layout.scene().getTurbineTypes().addAll(replacements.values());
        }
        if (!resized.isEmpty()) {
            warn("The layout's sizes differ from the definition's and count: " + Phrases.some(List.copyOf(resized))
                    + ". Towers keep their radii and are stretched to the hub; blades are scaled to the rotor.");
        }
        if (!kept.isEmpty()) {
            warn("Turbines with a tower of their own keep their type: " + Phrases.some(kept) + ".");
        }
        for (TurbineType type : defined) {
            if (!used.contains(type)) {
                warn("No turbine was given the type '" + type.getId() + "'; leave its file out.");
            }
        }
    }

    private TurbineType replacement(Turbine turbine) {
        TurbineType own = turbine.getType();
        List<TurbineType> fits = defined;
        fits = narrow(fits, type -> isNamed(type, own.getDescription()));
        fits = narrow(
                fits,
                type -> knows(own, "rotorDiameter")
                        && Math.abs(own.getRotorDiameter() / type.getRotorDiameter() - 1) <= SAME_ROTOR);
        if (fits.size() < defined.size() || !knows(own, "rotorDiameter")) {
            fits = narrow(
                    fits, type -> knows(own, "hubHeight") && Math.abs(own.getHubHeight() - type.getHubHeight()) <= 0.5);
        }
        if (fits.size() != 1) {
            findings.add(Finding.error(
                    IoCodes.AMBIGUOUS,
                    SourceLines.of(turbine).map(place -> place + ": ").orElse("")
                            + "neither the model nor the sizes of '"
                            + turbine.getId() + "' single out one of the definitions "
                            + Phrases.some(fits.stream().map(TurbineType::getId).toList())
                            + "; name it in a model column, or import each part with --where and one definition."));
            return own;
        }
        used.add(fits.get(0));
        return fit(fits.get(0), own);
    }

    private TurbineType fit(TurbineType definition, TurbineType own) {
        TurbineType type = EcoreUtil.copy(definition);
        boolean ownRotor = knows(own, "rotorDiameter");
        if (ownRotor || !type.isSetRotorDiameter() && own.isSetRotorDiameter()) {
            setRotor(type, own.getRotorDiameter(), !states(own, "rotorDiameter"));
        }
        if (knows(own, "hubHeight")) {
            setHub(type, own.getHubHeight(), !states(own, "hubHeight"));
        } else if (!ownRotor && own.getHubHeight() != TurbineSizes.DEFAULT_HUB) {
            // Both sizes were estimated from an overall height, which the turbine must keep.
            double tip = own.getHubHeight() + own.getRotorDiameter() / 2;
            if (type.getRotorDiameter() >= tip) {
                setRotor(type, own.getRotorDiameter(), true);
            }
            setHub(type, tip - type.getRotorDiameter() / 2, true);
        }
        if (definition.isSetRotorDiameter()
                && Math.abs(type.getRotorDiameter() / definition.getRotorDiameter() - 1) > SAME_ROTOR) {
            // With another rotor it is another turbine, for which the definition's figures are only a guess.
            mark(type, "hubHeight", !states(own, "hubHeight"));
            type.getTower().forEach(station -> mark(station, "radius", true));
        }
        keepMakeups(type, own);
        if (type.getHubHeight() != definition.getHubHeight()
                || type.getRotorDiameter() != definition.getRotorDiameter()) {
            type.setId(definition.getId() + "-hub" + Math.round(type.getHubHeight()));
            resized.add(sizes(type) + " for " + sizes(definition) + " of '" + definition.getId() + "'");
        }
        return type;
    }

    private static void keepMakeups(TurbineType type, TurbineType own) {
        if (own.getTowerMakeup() != null) {
            type.setTowerMakeup(EcoreUtil.copy(own.getTowerMakeup()));
            type.unsetTowerMakeupHeight();
            if (own.isSetTowerMakeupHeight()) {
                type.setTowerMakeupHeight(own.getTowerMakeupHeight());
            }
        }
        if (own.getBladeMakeup() != null) {
            type.setBladeMakeup(EcoreUtil.copy(own.getBladeMakeup()));
        }
        Stream.of("towerMakeup", "towerMakeupHeight", "bladeMakeup")
                .filter(own.getAssumed()::contains)
                .forEach(feature -> mark(type, feature, true));
    }

    private static void setRotor(TurbineType type, double rotor, boolean assumed) {
        double factor = rotor / type.getRotorDiameter();
        if (type.getBlades() != null && type.isSetRotorDiameter() && factor != 1) {
            for (BladeStation station : type.getBlades().getStations()) {
                station.setSpan(station.getSpan() * factor);
                station.setChord(station.getChord() * factor);
            }
            mark(type, "blades", true);
        }
        type.setRotorDiameter(rotor);
        mark(type, "rotorDiameter", assumed);
    }

    private static void setHub(TurbineType type, double hub, boolean assumed) {
        double factor = hub / type.getHubHeight();
        type.setHubHeight(hub);
        mark(type, "hubHeight", assumed);
        if (factor == 1) {
            return;
        }
        if (hasDefaultTower(type) && type.getMonopile().isEmpty()) {
            type.getTower().clear();
            type.getTower().addAll(Towers.assumed(hub));
            mark(type, "tower", true);
            return;
        }
        for (List<Station> stations : List.<List<Station>>of(type.getMonopile(), type.getTower())) {
            for (Station station : stations) {
                if (station.getHeight() > 0) {
                    station.setHeight(Math.rint(station.getHeight() * factor * 1e6) / 1e6);
                    mark(station, "height", true);
                }
            }
        }
    }

    private static void mark(Assumable object, String feature, boolean assumed) {
        object.getAssumed().remove(feature);
        if (assumed) {
            object.getAssumed().add(feature);
        }
    }

    /** Those that pass a test, or all if none does. */
    private static List<TurbineType> narrow(List<TurbineType> types, Predicate<TurbineType> test) {
        List<TurbineType> passed = types.stream().filter(test).toList();
        return passed.isEmpty() ? types : passed;
    }

    private static boolean isNamed(TurbineType type, @Nullable String model) {
        return model != null
                && Stream.of(type.getId(), type.getDescription())
                        .anyMatch(
                                name -> name != null && ColumnMeaning.key(name).equals(ColumnMeaning.key(model)));
    }

    private static boolean hasDefaultTower(TurbineType type) {
        return type.getTower().isEmpty() || type.getAssumed().contains("tower");
    }

    /** Sizes that are not in the default proportion come from the make's name, though they are marked as assumed. */
    private static boolean knows(TurbineType type, String feature) {
        boolean byName = type.isSetRotorDiameter()
                && type.getAssumed().containsAll(List.of("hubHeight", "rotorDiameter"))
                && Math.abs(type.getRotorDiameter() - TurbineSizes.ROTOR_PER_HUB * type.getHubHeight()) > 1e-3;
        return byName || states(type, feature);
    }

    private static boolean states(TurbineType type, String feature) {
        return type.eIsSet(type.eClass().getEStructuralFeature(feature))
                && !type.getAssumed().contains(feature);
    }

    private static String sizes(TurbineType type) {
        return "hub " + type.getHubHeight() + " m and rotor " + type.getRotorDiameter() + " m";
    }

    private void warn(String message) {
        findings.add(Finding.warning(ImportCodes.DEFINITION_FIT, message));
    }
}
