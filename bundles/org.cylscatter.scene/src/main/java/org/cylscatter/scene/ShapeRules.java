package org.cylscatter.scene;

import java.util.List;
import org.cylscatter.api.Codes;
import org.cylscatter.scene.model.BareCylinder;
import org.cylscatter.scene.model.BladeStation;
import org.cylscatter.scene.model.Blades;
import org.cylscatter.scene.model.LatticeMast;
import org.cylscatter.scene.model.ScenePackage.Literals;
import org.cylscatter.scene.model.Station;
import org.cylscatter.scene.model.Structure;
import org.cylscatter.scene.model.TubularMast;
import org.cylscatter.scene.model.TurbineType;
import org.cylscatter.scene.model.WireStructure;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The rules between the values of one shape. They pass over values that {@link ValueRules} has refused. */
final class ShapeRules {
    /** In metres, above any built turbine. */
    private static final double TALLEST_HUB = 400;

    private static final String LEAST_RADIUS = "the body's least radius";

    private final SceneFindings report;
    private final MakeupRules makeups;

    ShapeRules(SceneFindings report) {
        this.report = report;
        makeups = new MakeupRules(report);
    }

    void check(Structure structure) {
        if (structure instanceof TubularMast mast) {
            if (checkProfile(mast, Literals.TUBULAR_MAST__STATIONS, mast.getStations(), Literals.STATION__HEIGHT)
                    && hasSoundRadii(mast.getStations())) {
                makeups.checkFit(mast.getMakeup(), leastRadius(mast.getStations()), LEAST_RADIUS);
            }
        } else if (structure instanceof BareCylinder bare) {
            if (report.isSound(bare, Literals.BARE_CYLINDER__RADIUS)
                    && !report.isFaulty(bare, Literals.BARE_CYLINDER__TOP_RADIUS)) {
                double top = bare.isSetTopRadius() ? bare.getTopRadius() : bare.getRadius();
                makeups.checkFit(bare.getMakeup(), Math.min(bare.getRadius(), top), LEAST_RADIUS);
            }
        } else if (structure instanceof LatticeMast mast) {
            new WireRules(report).check(mast);
        } else if (structure instanceof WireStructure frame) {
            new WireRules(report).check(frame);
        }
    }

    void check(TurbineType type) {
        boolean towerSound = type.getTower().isEmpty()
                || checkProfile(type, Literals.TURBINE_TYPE__TOWER, type.getTower(), Literals.STATION__HEIGHT);
        boolean pileSound = type.getMonopile().isEmpty()
                || checkProfile(type, Literals.TURBINE_TYPE__MONOPILE, type.getMonopile(), Literals.STATION__HEIGHT);
        Blades blades = type.getBlades();
        if (blades != null) {
            checkProfile(blades, Literals.BLADES__STATIONS, blades.getStations(), Literals.BLADE_STATION__SPAN);
        }
        if (towerSound && pileSound && report.isSound(type, Literals.TURBINE_TYPE__HUB_HEIGHT)) {
            List<Station> tower = Towers.of(type);
            checkFooting(type, tower.get(0).getHeight());
            checkProportions(type, tower.get(tower.size() - 1).getHeight());
            checkTowerMakeup(type, tower);
        }
        checkBladeMakeup(type);
    }

    private void checkTowerMakeup(TurbineType type, List<Station> tower) {
        EAttribute joint = Literals.TURBINE_TYPE__TOWER_MAKEUP_HEIGHT;
        if (report.isFaulty(type, joint) || !hasSoundRadii(tower)) {
            return;
        }
        double foot = tower.get(0).getHeight();
        double top = tower.get(tower.size() - 1).getHeight();
        double end = type.isSetTowerMakeupHeight() ? type.getTowerMakeupHeight() : top;
        if (type.isSetTowerMakeupHeight() && type.getTowerMakeup() == null) {
            invalid(type, joint, "has towerMakeupHeight " + end + " and no <towerMakeup>; give both or neither.");
        } else if (end <= foot || end > top) {
            String problem = "has towerMakeupHeight " + end + " on a tower from " + foot + " to " + top;
            invalid(type, joint, problem + " m; put it on the tower, or leave it out for a tower of one makeup.");
        } else if (type.getTowerMakeup() != null) {
            List<Station> part = end < top ? Towers.between(tower, Double.NEGATIVE_INFINITY, end) : tower;
            makeups.checkFit(type.getTowerMakeup(), leastRadius(part), LEAST_RADIUS);
        }
    }

    /** A blade is widened where it is too thin for its wall and core, so only its widest part must hold them. */
    private void checkBladeMakeup(TurbineType type) {
        Blades blades = type.getBlades();
        if (blades == null) {
            EAttribute size = type.isSetRotorDiameter()
                    ? Literals.TURBINE_TYPE__ROTOR_DIAMETER
                    : Literals.TURBINE_TYPE__HUB_HEIGHT;
            if (type.getBladeMakeup() != null && report.isSound(type, size)) {
                checkBladeFit(type, BladeStations.of(type));
            }
        } else if (!blades.getStations().isEmpty()
                && blades.getStations().stream().allMatch(at -> report.isSound(at, Literals.BLADE_STATION__CHORD))) {
            checkBladeFit(type, blades.getStations());
        }
    }

    private void checkBladeFit(TurbineType type, List<BladeStation> stations) {
        double chord =
                stations.stream().mapToDouble(BladeStation::getChord).max().orElseThrow();
        makeups.checkFit(type.getBladeMakeup(), chord / 2, "half the blade's largest chord");
    }

    private boolean hasSoundRadii(List<Station> stations) {
        return stations.stream().allMatch(station -> report.isSound(station, Literals.STATION__RADIUS));
    }

    private static double leastRadius(List<Station> stations) {
        return stations.stream().mapToDouble(Station::getRadius).min().orElseThrow();
    }

    /** Whether the stations make a profile. */
    private boolean checkProfile(EObject owner, EReference list, List<? extends EObject> stations, EAttribute along) {
        if (stations.size() < 2) {
            return invalid(owner, list, "has " + stations.size() + " <" + list.getName() + ">; give two or more.");
        }
        boolean sound = true;
        double before = Double.NEGATIVE_INFINITY;
        for (EObject station : stations) {
            double position = (Double) station.eGet(along);
            if (!report.isSound(station, along)) {
                sound = false;
            } else if (position < 0 && list != Literals.TURBINE_TYPE__MONOPILE) {
                sound = invalid(station, along, "has " + along.getName() + " " + position + "; it must be 0 or more.");
            } else if (position < before) {
                String problem = "has " + along.getName() + " " + position + " after " + before;
                sound = invalid(station, along, problem + "; put the stations in rising order.");
            } else {
                before = position;
            }
        }
        if (sound && before == (Double) stations.get(0).eGet(along)) {
            return invalid(owner, list, "has every <" + list.getName() + "> at " + before + "; give it a length.");
        }
        return sound;
    }

    private void checkFooting(TurbineType type, double towerFoot) {
        List<Station> monopile = type.getMonopile();
        if (!monopile.isEmpty()) {
            double top = monopile.get(monopile.size() - 1).getHeight();
            if (top != towerFoot) {
                String problem = "has a monopile that ends at " + top + " m and a tower that starts at " + towerFoot;
                invalid(type, Literals.TURBINE_TYPE__MONOPILE, problem + " m; make the two heights equal.");
                return;
            }
        }
        double foot = monopile.isEmpty() ? towerFoot : monopile.get(0).getHeight();
        if (foot > 0) {
            implausible(type, "starts " + foot + " m above the surface with nothing below; add what it stands on.");
        }
    }

    private void checkProportions(TurbineType type, double towerTop) {
        double hub = type.getHubHeight();
        if (hub > TALLEST_HUB) {
            implausible(type, "has a hub height of " + hub + " m; check its unit.");
        }
        if (towerTop > 1.05 * hub || towerTop < 0.8 * hub) {
            implausible(
                    type,
                    "has a tower that ends at " + towerTop + " m and a hub at " + hub
                            + " m; the tower is computed as given, so check its stations.");
        }
        if (report.isSound(type, Literals.TURBINE_TYPE__ROTOR_DIAMETER) && type.getRotorDiameter() >= 2 * hub) {
            implausible(
                    type,
                    "has a rotor of " + type.getRotorDiameter() + " m that reaches the ground from a hub at " + hub
                            + " m; check the two values.");
        }
    }

    private boolean invalid(EObject object, EStructuralFeature feature, String problem) {
        report.error(object, feature, Codes.INVALID_VALUE, problem);
        return false;
    }

    private void implausible(TurbineType type, String problem) {
        report.warning(type, SceneCodes.IMPLAUSIBLE_SIZE, problem);
    }
}
