package org.cylscatter.mapping.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cylscatter.api.Vector3;
import org.cylscatter.scene.GeoPosition;
import org.cylscatter.scene.LocalPlane;
import org.cylscatter.scene.Towers;
import org.cylscatter.scene.model.LatticeMast;
import org.cylscatter.scene.model.SceneFactory;
import org.cylscatter.scene.model.Station;
import org.cylscatter.scene.model.Structure;
import org.cylscatter.scene.model.TubularMast;
import org.cylscatter.scene.model.Turbine;
import org.cylscatter.scene.model.TurbineType;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Makes the structure that one object is under its rules. */
final class RuleReader {
    private static final SceneFactory FACTORY = SceneFactory.eINSTANCE;

    private final EObject object;
    private final RuleValues values;
    private final BuildReader build;
    private final @Nullable GeoPosition origin;

    RuleReader(EObject object, Map<Target, Rule> rules, @Nullable GeoPosition origin) {
        this.object = object;
        this.origin = origin;
        values = new RuleValues(object, rules);
        build = new BuildReader(values);
    }

    Optional<Structure> structure() {
        String name = values.kind();
        if (name.equals("none")) {
            return Optional.empty();
        }
        Structure structure =
                switch (name) {
                    case "turbine" -> turbine();
                    case "mast" -> mast();
                    case "lattice" -> lattice();
                    case "wires" -> build.wires();
                    default -> throw values.wrong("needs a kind: write kind = turbine, mast, lattice, wires or none.");
                };
        structure.setId(values.id());
        place(structure);
        values.requireAllUsed();
        return Optional.of(structure);
    }

    private void place(Structure structure) {
        if (values.has(Target.LONGITUDE) || values.has(Target.LATITUDE)) {
            if (origin == null) {
                throw values.wrong(
                        "is placed by longitude and latitude, so the mapping needs 'origin = LONGITUDE, LATITUDE'.");
            }
            GeoPosition place = new GeoPosition(values.required(Target.LONGITUDE), values.required(Target.LATITUDE));
            Vector3 local = LocalPlane.about(origin).toLocal(place, 0);
            structure.setX(local.x());
            structure.setY(local.y());
        } else {
            structure.setX(values.required(Target.X));
            structure.setY(values.required(Target.Y));
        }
        structure.setZ(0);
        if (!values.optional(Target.Z, structure::setZ) && (values.has(Target.Z) || values.has(Target.LONGITUDE))) {
            structure.getAssumed().add("z");
        }
    }

    private Structure turbine() {
        TurbineType type = FACTORY.createTurbineType();
        type.setHubHeight(values.required(Target.HUB_HEIGHT));
        values.optional(Target.ROTOR_DIAMETER, type::setRotorDiameter);
        List<Station> standard = Towers.assumed(type.getHubHeight());
        List<Station> tower = profile(standard.get(1).getHeight());
        type.getTower().addAll(tower.isEmpty() ? standard : tower);
        if (tower.isEmpty()) {
            type.getAssumed().add("tower");
        }
        build.addMakeups(type);
        Turbine turbine = FACTORY.createTurbine();
        turbine.setType(type);
        values.optional(Target.YAW, turbine::setYawDeg);
        values.optional(Target.ROTOR_ANGLE, turbine::setRotorAngleDeg);
        values.optional(Target.RPM, turbine::setSpeedRpm);
        return turbine;
    }

    private Structure mast() {
        TubularMast mast = FACTORY.createTubularMast();
        mast.getStations().addAll(profile(values.has(Target.STATIONS) ? 0 : values.required(Target.HEIGHT)));
        if (mast.getStations().isEmpty()) {
            throw values.wrong("has no size: a mast needs stations, or a base_radius or base_diameter.");
        }
        mast.setMakeup(build.body());
        return mast;
    }

    private Structure lattice() {
        LatticeMast mast = FACTORY.createLatticeMast();
        mast.setLegCount(values.whole(Target.LEG_COUNT, values.required(Target.LEG_COUNT)));
        mast.setHeight(values.required(Target.HEIGHT));
        mast.setLegRadius(values.required(Target.LEG_RADIUS));
        mast.setWidth(values.required(Target.WIDTH));
        values.optional(Target.TOP_WIDTH, mast::setTopWidth);
        values.optional(Target.BEARING, mast::setBearingDeg);
        build.addMembers(mast);
        return mast;
    }

    /** The stations, or those of a frustum up to a height; none if the object gives no size. */
    private List<Station> profile(double height) {
        if (values.has(Target.STATIONS)) {
            return stations();
        }
        double base = radius(object, Target.BASE_RADIUS, Target.BASE_DIAMETER);
        double top = radius(object, Target.TOP_RADIUS, Target.TOP_DIAMETER);
        if (Double.isNaN(base)) {
            if (!Double.isNaN(top)) {
                throw values.wrong("has a size at its top but none at its base; give both.");
            }
            return List.of();
        }
        Station upper = Towers.station(height, Double.isNaN(top) ? base : top);
        if (Double.isNaN(top)) {
            upper.getAssumed().add("radius");
        }
        if (!values.isUsed(Target.HEIGHT)) {
            upper.getAssumed().add("height");
        }
        return List.of(Towers.station(0, base), upper);
    }

    private List<Station> stations() {
        List<Station> stations = new ArrayList<>();
        for (EObject station : values.members(
                Target.STATIONS, Target.STATION_HEIGHT, Target.STATION_RADIUS, Target.STATION_DIAMETER)) {
            double height = values.number(station, Target.STATION_HEIGHT);
            double radius = radius(station, Target.STATION_RADIUS, Target.STATION_DIAMETER);
            if (Double.isNaN(height + radius)) {
                throw values.wrong("has a station with no station_height, or no station_radius or station_diameter.");
            }
            stations.add(Towers.station(height, radius));
        }
        return stations;
    }

    private double radius(EObject holder, Target radius, Target diameter) {
        return values.has(radius) ? values.number(holder, radius) : values.number(holder, diameter) / 2;
    }
}
