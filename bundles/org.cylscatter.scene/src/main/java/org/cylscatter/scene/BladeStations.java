package org.cylscatter.scene;

import java.util.Arrays;
import java.util.List;
import org.cylscatter.scene.model.BladeStation;
import org.cylscatter.scene.model.SceneFactory;
import org.cylscatter.scene.model.TurbineType;

/**
 * The chords of a turbine type's blades, given or assumed. It checks no value, and keeps no state.
 *
 * @since 1.2
 */
public final class BladeStations {
    /** Span and chord of the default blade, as shares of the rotor's radius. */
    private static final double[][] USUAL = {{0.03, 0.04}, {0.2, 0.065}, {1, 0.015}};

    private BladeStations() {}

    /** The stations of a type's blades, or new ones for the default blade if it has none. */
    public static List<BladeStation> of(TurbineType type) {
        if (type.getBlades() != null) {
            return List.copyOf(type.getBlades().getStations());
        }
        double radius = rotorRadius(type);
        return Arrays.stream(USUAL)
                .map(shares -> station(shares[0] * radius, shares[1] * radius))
                .toList();
    }

    /** The radius of a type's rotor (m), or half its hub height if that is not known. */
    public static double rotorRadius(TurbineType type) {
        return (type.isSetRotorDiameter() ? type.getRotorDiameter() : type.getHubHeight()) / 2;
    }

    private static BladeStation station(double span, double chord) {
        BladeStation station = SceneFactory.eINSTANCE.createBladeStation();
        station.setSpan(span);
        station.setChord(chord);
        return station;
    }
}
