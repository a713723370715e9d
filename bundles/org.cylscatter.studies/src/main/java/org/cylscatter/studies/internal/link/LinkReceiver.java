package org.cylscatter.studies.internal.link;

import java.util.List;
import org.cylscatter.api.Antenna;
import org.cylscatter.api.Complex;
import org.cylscatter.api.ComplexVector3;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Finding;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Vector3;
import org.cylscatter.studies.internal.site.Ways;

/**
 * An antenna over a flat ground, which weights each wave by its own direction. A signal is in V/m, as an isotropic
 * antenna would need.
 */
final class LinkReceiver {
    /** Two directions closer than this (rad) are one. */
    private static final double DISTINCT = 1e-7;

    private final Antenna antenna;
    private final Problem problem;

    LinkReceiver(Antenna antenna, Problem problem) {
        this.antenna = antenna;
        this.problem = problem;
    }

    /** Names the end of the link in the errors of its pattern. */
    private Vector3 weight(Vector3 source) {
        try {
            return antenna.amplitudeTowards(source.minus(antenna.position()));
        } catch (InvalidInputException e) {
            throw new InvalidInputException(e.findings().stream()
                    .map(finding -> Finding.error(finding.code(), "At the receiver: " + finding.message()))
                    .toList());
        }
    }

    /** Where the ground's reflection of a point seems to come from; without a ground, the point itself. */
    private Vector3 image(Vector3 point) {
        List<Vector3> seen = Ways.seen(problem, point, antenna.position(), () -> {});
        return seen.get(seen.size() - 1);
    }

    /** What is buried does not radiate, so the pattern need not cover it. */
    private Vector3 exposed(Vector3 point) {
        return Ways.exposed(problem, point);
    }

    /** The signal from a point source whose direct wave is known; the rest of its field came by the ground. */
    Complex carrier(Vector3 source, ComplexVector3 direct, ComplexVector3 whole) {
        return direct.dot(weight(source)).plus(whole.minus(direct).dot(weight(image(source))));
    }

    /** How much the weights change along a cylinder, as a share of the largest of them. */
    double variation(Cylinder cylinder, int steps) {
        double change = 0;
        double largest = Double.MIN_NORMAL;
        double[] last = new double[0];
        for (int i = 0; i <= steps; i++) {
            Vector3 point = exposed(cylinder.foot().plus(cylinder.axis().times(cylinder.length() * i / steps)));
            double[] now = weights(point, sideways(point));
            double most = 0;
            for (int j = 0; j < now.length; j++) {
                largest = Math.max(largest, Math.abs(now[j]));
                most = Math.max(most, i == 0 ? 0 : Math.abs(now[j] - last[j]));
            }
            change += most;
            last = now;
        }
        return change / largest;
    }

    /** The level unit vector across the path from a point. */
    Vector3 sideways(Vector3 point) {
        return Polarization.H.unitVector(antenna.position().minus(point));
    }

    /** The weights of V and H from a point, and then from its image. */
    private double[] weights(Vector3 point, Vector3 side) {
        Vector3 direct = weight(point);
        Vector3 image = image(point);
        Vector3 mirrored = weight(image);
        return new double[] {
            direct.dot(travel(point).cross(side)),
            direct.dot(side),
            mirrored.dot(travel(image).cross(side)),
            mirrored.dot(side)
        };
    }

    private Vector3 travel(Vector3 from) {
        return antenna.position().minus(from).unit();
    }

    /**
     * The signal from currents about a point. Their field is two waves in one vertical plane, the direct one and the
     * ground's. For each polarisation the field across that plane is the waves' sum, and the field along their bisector
     * is their difference times the sine of half the angle between them, so E and H together tell them apart.
     *
     * @param shift moves the point for the pattern alone, to see how much that matters
     */
    Complex signal(Vector3 centre, Vector3 shift, ComplexVector3 electric, ComplexVector3 magnetic) {
        Vector3 point = exposed(centre);
        Vector3 side = sideways(point);
        double[] weights = weights(point.plus(shift), sideways(point.plus(shift)));
        ComplexVector3 etaH = magnetic.times(FreeSpace.IMPEDANCE);
        Complex sums = etaH.dot(side)
                .times(-(weights[0] + weights[2]) / 2)
                .plus(electric.dot(side).times((weights[1] + weights[3]) / 2));
        Vector3 forward = side.cross(Vector3.UP);
        double direct = Math.atan2(travel(point).z(), travel(point).dot(forward));
        Vector3 climbing = travel(image(point));
        double mirrored = Math.atan2(climbing.z(), climbing.dot(forward));
        if (Math.abs(direct - mirrored) < DISTINCT) {
            return sums;
        }
        double mean = (direct + mirrored) / 2;
        Vector3 bisector = forward.times(Math.cos(mean)).plus(Vector3.UP.times(Math.sin(mean)));
        Complex differences = electric.dot(bisector)
                .times(weights[0] - weights[2])
                .plus(etaH.dot(bisector).times(weights[1] - weights[3]));
        return sums.minus(differences.times(0.5 / Math.sin((direct - mirrored) / 2)));
    }
}
