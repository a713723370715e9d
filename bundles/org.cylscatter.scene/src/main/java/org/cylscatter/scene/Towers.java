package org.cylscatter.scene;

import java.util.ArrayList;
import java.util.List;
import org.cylscatter.scene.model.SceneFactory;
import org.cylscatter.scene.model.Station;
import org.cylscatter.scene.model.TurbineType;

/** The tower of a turbine type, given or assumed. It checks no value, and keeps no state. */
public final class Towers {
    // Round figures near the IEA 3.4 MW reference turbine: hub 110 m, tower 108 m, radii 2.995 and 1.5 m.
    private static final double HEIGHT_PER_HUB_HEIGHT = 0.98;
    private static final double BASE_RADIUS_PER_HUB_HEIGHT = 0.027;
    private static final double TOP_RADIUS_PER_HUB_HEIGHT = 0.015;

    private Towers() {}

    /** New stations for the default tower: a frustum to 0.98 of a hub height (m), with radii 0.027 and 0.015 of it. */
    public static List<Station> assumed(double hubHeight) {
        return List.of(
                station(0, share(BASE_RADIUS_PER_HUB_HEIGHT, hubHeight)),
                station(share(HEIGHT_PER_HUB_HEIGHT, hubHeight), share(TOP_RADIUS_PER_HUB_HEIGHT, hubHeight)));
    }

    /** The stations of a type's tower, or those of the default tower if it has none. */
    public static List<Station> of(TurbineType type) {
        return type.getTower().isEmpty() ? assumed(type.getHubHeight()) : List.copyOf(type.getTower());
    }

    /**
     * The part of a valid profile between two heights (m), as new stations; none if it has no length there. A step at
     * either height is left out.
     *
     * @since 1.2
     */
    public static List<Station> between(List<Station> stations, double from, double to) {
        List<Station> part = new ArrayList<>();
        for (int i = 1; i < stations.size(); i++) {
            Station lower = stations.get(i - 1);
            Station upper = stations.get(i);
            if (upper.getHeight() > from && lower.getHeight() < to) {
                if (part.isEmpty()) {
                    part.add(lower.getHeight() < from ? cut(lower, upper, from) : copy(lower));
                }
                part.add(upper.getHeight() > to ? cut(lower, upper, to) : copy(upper));
            }
        }
        return List.copyOf(part);
    }

    private static Station cut(Station lower, Station upper, double height) {
        double share = (height - lower.getHeight()) / (upper.getHeight() - lower.getHeight());
        return station(height, lower.getRadius() + share * (upper.getRadius() - lower.getRadius()));
    }

    private static Station copy(Station station) {
        return station(station.getHeight(), station.getRadius());
    }

    /** A new station at a height (m) with a radius (m). */
    public static Station station(double height, double radius) {
        Station station = SceneFactory.eINSTANCE.createStation();
        station.setHeight(height);
        station.setRadius(radius);
        return station;
    }

    /** Rounds to the micrometre, which keeps binary noise out of saved files. */
    private static double share(double share, double hubHeight) {
        return Math.rint(share * hubHeight * 1e6) / 1e6;
    }
}
