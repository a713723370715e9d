package org.cylscatter.importers.internal.draft;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cylscatter.scene.Towers;
import org.cylscatter.scene.model.SceneFactory;
import org.cylscatter.scene.model.Station;
import org.cylscatter.scene.model.TurbineType;

/**
 * What a file says of a turbine, in metres and NaN where it says nothing, and the type that follows.
 *
 * @param model its make, or empty
 * @param marks the columns whose values the file itself calls defaults
 */
public record TurbineSizes(
        String model, double hub, double rotor, double tip, double baseRadius, double topRadius, Set<String> marks) {
    // Round figures between the NREL 5 MW (hub 90 m, rotor 126 m) and IEA 3.4 MW (110 m, 130 m) reference turbines.
    public static final double DEFAULT_HUB = 90;
    public static final double ROTOR_PER_HUB = 1.25;

    /** In watts. From here on the default turbine is within a factor of two in size. */
    private static final double SMALL_POWER = 1e6;

    /** The rated power (W) for each square metre that the rotor sweeps; most turbines have 200 to 450. */
    private static final double SPECIFIC_POWER = 300;

    /** In metres: how much higher than its rotor is wide the hub of a small turbine is taken to be. */
    private static final double SMALL_RISE = 9;

    /**
     * These sizes, with those that are missing assumed from a rated power below 1 MW. A stated height that such a
     * turbine cannot have outweighs the power, whose unit may be wrong.
     *
     * @param watts NaN if unknown
     */
    public TurbineSizes withPower(double watts) {
        boolean settled = known(hub) && known(tip) || known(rotor) && (known(hub) || known(tip));
        if (settled || !(watts > 0 && watts < SMALL_POWER)) {
            return this;
        }
        double swept = Math.max(0.1, Math.rint(10 * Math.sqrt(4 * watts / (Math.PI * SPECIFIC_POWER))) / 10);
        double stated = known(hub) ? hub : tip;
        if (stated <= swept || stated > 3 * (swept + SMALL_RISE) || rotor > 3 * swept) {
            return this;
        }
        Set<String> assumed = new HashSet<>(marks);
        if (!known(rotor)) {
            assumed.add("rotor_diameter");
        }
        if (!known(hub)) {
            assumed.add("hub_height");
        }
        double diameter = known(rotor) ? rotor : swept;
        double height = known(stated) ? hub : tidy(diameter + SMALL_RISE);
        return new TurbineSizes(model, height, diameter, tip, baseRadius, topRadius, assumed);
    }

    public TurbineType toType() {
        TurbineType type = SceneFactory.eINSTANCE.createTurbineType();
        // Any two of hub, rotor and tip give the third; with fewer, what is missing is assumed.
        boolean derived = known(tip) && (known(hub) || known(rotor));
        type.setHubHeight(hubHeight());
        if (known(rotor)) {
            type.setRotorDiameter(rotor);
        } else {
            type.setRotorDiameter(tidy(known(tip) ? 2 * (tip - hubHeight()) : ROTOR_PER_HUB * hubHeight()));
        }
        if (!known(hub) && !derived || marks.contains("hub_height")) {
            type.getAssumed().add("hubHeight");
        }
        if (!known(rotor) && !derived || marks.contains("rotor_diameter")) {
            type.getAssumed().add("rotorDiameter");
        }
        addTower(type);
        String make = Normalizer.normalize(model, Normalizer.Form.NFC).replaceAll("[^\\p{L}\\p{Nd}._-]+", "_");
        type.setId((make.isEmpty() ? "turbine" : make) + "-hub" + Math.round(type.getHubHeight()));
        if (!model.isEmpty()) {
            type.setDescription(model);
        }
        return type;
    }

    private double hubHeight() {
        if (known(hub)) {
            return hub;
        }
        if (known(tip)) {
            return tidy(known(rotor) ? tip - rotor / 2 : tip / (1 + ROTOR_PER_HUB / 2));
        }
        return known(rotor) ? tidy(rotor / ROTOR_PER_HUB) : DEFAULT_HUB;
    }

    private void addTower(TurbineType type) {
        List<Station> tower = Towers.assumed(type.getHubHeight());
        type.getTower().addAll(tower);
        if (!known(baseRadius) && !known(topRadius)) {
            type.getAssumed().add("tower");
            return;
        }
        // One known radius scales the other, so that the default taper stays.
        double taper = tower.get(1).getRadius() / tower.get(0).getRadius();
        setRadius(tower.get(0), baseRadius, topRadius / taper, "base_radius");
        setRadius(tower.get(1), topRadius, baseRadius * taper, "top_radius");
        tower.get(1).getAssumed().add("height");
    }

    private void setRadius(Station station, double given, double otherwise, String column) {
        station.setRadius(known(given) ? given : tidy(otherwise));
        if (!known(given) || marks.contains(column)) {
            station.getAssumed().add("radius");
        }
    }

    private static boolean known(double value) {
        return !Double.isNaN(value);
    }

    /** Rounds to the micrometre, which keeps binary noise out of saved files. */
    private static double tidy(double metres) {
        return Math.rint(metres * 1e6) / 1e6;
    }
}
