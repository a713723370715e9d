package org.cylscatter.solver.sliced.lone;

import java.util.List;
import java.util.Optional;
import org.cylscatter.api.ComplexVector3;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Ground;
import org.cylscatter.api.Illumination;
import org.cylscatter.api.IncidentField;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Propagation;
import org.cylscatter.api.Vector3;
import org.cylscatter.api.Wave;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.body.BodyLayout;
import org.cylscatter.solver.body.CylinderFrame;
import org.cylscatter.solver.body.Profiles;
import org.cylscatter.solver.end.Shares;
import org.cylscatter.solver.ground.Reflection;
import org.cylscatter.solver.harmonic.Excitation;
import org.cylscatter.solver.radiation.FieldSource;
import org.cylscatter.solver.radiation.Radiation;
import org.cylscatter.solver.result.PointRule;
import org.cylscatter.solver.sliced.current.CurrentApproximation;
import org.cylscatter.solver.sliced.current.IncidentSampler;
import org.cylscatter.solver.sliced.current.LitBody;
import org.cylscatter.solver.validity.Arrival;

/** A cylinder, or a chain of them, that is solved alone, upright in its own frame, as blades and nacelles are. */
final class LoneBody {
    /** The sine of the widest cone about the axis within which a wave is faded out. */
    private static final double WIDEST_FADE = 0.2;

    /** A source this many lengths away lights the body with nearly one direction, even along the axis. */
    private static final double DISTANT = 3;

    /** Below this kρ² r a wave's front is not that of a line source beside the axis, and is taken as plane. */
    private static final double PLANE = 10;

    private final BodyLayout layout;
    private final Problem alone;
    private final CylinderFrame frame;
    private final Body body;
    private final CurrentApproximation approximation;

    LoneBody(List<Cylinder> chain, BodyLayout layout, Problem problem, CurrentApproximation approximation) {
        this.approximation = approximation;
        this.layout = layout;
        alone = problem.withGround(Ground.NONE).withPropagation(Propagation.flat());
        frame = new CylinderFrame(chain.get(0));
        body = Profiles.simplified(layout.inOwnFrame(chain), problem.tolerance());
    }

    Body body() {
        return body;
    }

    CylinderFrame frame() {
        return frame;
    }

    /** Its currents under the site's incident waves. */
    LitBody light(IncidentField incident, Runnable poll) {
        Illumination local = (point, frequency) -> incident.wavesAt(frame.place(point)).stream()
                .flatMap(wave -> inward(wave).stream())
                .toList();
        IncidentSampler sampler = new IncidentSampler(
                layout, IncidentField.of(alone, local, Execution.within(poll)), approximation, alone);
        Arrival arrival = sampler.arrival(body);
        double radial =
                Double.isInfinite(arrival.nearest()) ? Math.sqrt(1 - arrival.flattest() * arrival.flattest()) : 1;
        return sampler.light(body, arrival, approximation.slicer(body, radial, alone.tolerance()), poll);
    }

    /**
     * A wave in this frame. On an endless cylinder the current grows without bound as a wave turns into the axis, but a
     * finite one is too short to build it up once kL sin²θ is below π. Unless the ends mend that, the wave is faded out
     * within that cone.
     */
    private Optional<Wave> inward(Wave wave) {
        Vector3 direction = frame.inward(wave.direction());
        double radial = Excitation.radial(direction);
        double distance = layout.wavenumber() * wave.sourceDistance();
        if (approximation.hasEnds(body) && distance > DISTANT * body.length()) {
            return Optional.of(whole(wave, direction, distance * radial * radial > PLANE));
        }
        double share = approximation == CurrentApproximation.OPTICS
                ? 1
                : Math.min(1, radial / Math.min(WIDEST_FADE, Math.sqrt(Math.PI / body.length())));
        if (radial < 100 * Excitation.LEAST_RADIAL
                || distance > body.length() && distance * radial <= body.maxRadius()) {
            return Optional.empty();
        }
        return Optional.of(Wave.of(direction, frame.inward(wave.electric()).times(share * share))
                .withMagnetic(frame.inward(wave.magnetic()).times(share * share))
                .withSourceDistance(wave.sourceDistance()));
    }

    /** A wave that the ends answer. One along the axis is turned off it by as much as they cannot tell. */
    private Wave whole(Wave wave, Vector3 direction, boolean curved) {
        double least = Shares.leastRadial(body);
        double radial = Excitation.radial(direction);
        ComplexVector3 electric = frame.inward(wave.electric());
        if (radial >= least) {
            Wave own = Wave.of(direction, electric).withMagnetic(frame.inward(wave.magnetic()));
            return curved ? own.withSourceDistance(wave.sourceDistance()) : own;
        }
        Vector3 aside =
                radial > 1e-3 * least ? new Vector3(direction.x(), direction.y(), 0).unit() : new Vector3(1, 0, 0);
        Vector3 turned =
                aside.times(least).plus(Vector3.UP.times(Math.copySign(Math.sqrt(1 - least * least), direction.z())));
        return Wave.of(turned, electric.minus(ComplexVector3.of(turned, electric.dot(turned))));
    }

    /** What its currents radiate in the site's frame. */
    FieldSource field(LitBody lit, Radiation upright, List<Reflection> ground) {
        return new LoneField(upright.beside(lit.radiator(), alone), frame, body, layout.wavenumber(), ground);
    }

    /** A rule about this body in its own frame, as a test of the site's points. */
    PointRule.Test outward(PointRule rule) {
        Vector3 origin = frame.origin().times(layout.wavenumber());
        double reach = 2 * (body.length() + body.maxRadius());
        return (x, y, z, far) -> {
            if (far || Math.abs(x - origin.x()) + Math.abs(y - origin.y()) + Math.abs(z - origin.z()) > reach) {
                return PointRule.CLEAR;
            }
            Vector3 local = frame.inward(new Vector3(x, y, z).minus(origin));
            return rule.test().cause(local.x(), local.y(), local.z(), false);
        };
    }
}
