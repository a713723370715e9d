package org.cylscatter.earth;

import java.util.List;
import org.cylscatter.api.Column;
import org.cylscatter.api.Complex;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.Ground;
import org.cylscatter.api.Leg;
import org.cylscatter.api.LegRequest;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Vector3;

/** A wave over a smooth earth, from an end above the origin to columns on the x axis. */
record SmoothCase(SmoothEarth earth, double frequency, Ground ground, Polarization polarization) {
    static final Ground SOIL = Ground.dielectric(15, 0.005);
    static final Ground SEA = Ground.dielectric(70, 5);
    static final List<Ground> GROUNDS = List.of(SOIL, SEA, Ground.dielectric(3, 0), Ground.PERFECT_CONDUCTOR);

    /** Every ground in both polarisations. */
    static List<SmoothCase> all(SmoothEarth earth, double frequency) {
        return GROUNDS.stream()
                .flatMap(ground -> List.of(Polarization.values()).stream()
                        .map(polarization -> new SmoothCase(earth, frequency, ground, polarization)))
                .toList();
    }

    SmoothCase over(SmoothEarth other) {
        return new SmoothCase(other, frequency, ground, polarization);
    }

    double wavenumber() {
        return FreeSpace.wavenumber(frequency);
    }

    /** Fock's m. */
    double m() {
        return Math.cbrt(wavenumber() * earth.earthRadius() / 2);
    }

    LegRequest request(double range, double end, double bottom, double top) {
        Problem problem = Problem.of(List.of(), frequency).withGround(ground).withPropagation(earth);
        return LegRequest.of(problem, new Vector3(0, 0, end), Column.of(new Vector3(range, 0, bottom), top))
                .withOnly(polarization);
    }

    Leg leg(LegRequest request) {
        return earth.leg(request, () -> {});
    }

    Complex factor(double range, double first, double second) {
        return leg(request(range, first, second, second)).factor(polarization, second);
    }
}
