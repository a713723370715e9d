package org.cylscatter.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;

/** Equal, evenly spaced blades round a shaft. Angles and speeds count clockwise as seen from upwind. */
public final class Rotor {
    private static final int MOST_BLADES = 100;

    private final Vector3 hub;
    private final Vector3 shaft;
    private final Cylinder blade;
    private final int count;
    private final double angle;
    private final OptionalDouble speedRpm;

    private Rotor(Vector3 hub, Vector3 shaft, Cylinder blade, int count, double angle, OptionalDouble speedRpm) {
        this.hub = Objects.requireNonNull(hub, "hub");
        this.shaft = shaft;
        this.blade = Objects.requireNonNull(blade, "blade");
        this.count = count;
        this.angle = angle;
        this.speedRpm = speedRpm;
    }

    /**
     * A rotor at the angle 0, whose speed is not known.
     *
     * @param hub its centre (m)
     * @param shaft a direction of any length along the shaft, pointing upwind
     * @param blade the first blade at the angle 0, with the makeup of all; the blades' ids are its id with 1, 2,
     *     &hellip; appended
     * @param count the number of blades
     */
    public static Rotor of(Vector3 hub, Vector3 shaft, Cylinder blade, int count) {
        Require.that(count >= 1 && count <= MOST_BLADES, "The number of blades", count, "from 1 to " + MOST_BLADES);
        return new Rotor(hub, shaft.unit(), blade, count, 0, OptionalDouble.empty());
    }

    /** This rotor at another angle (rad). */
    public Rotor withAngle(double radians) {
        return new Rotor(hub, shaft, blade, count, Require.finite("A rotor's angle", radians), speedRpm);
    }

    /** This rotor at a speed in turns per minute, which is negative if it turns anticlockwise. */
    public Rotor withSpeedRpm(double rpm) {
        return new Rotor(hub, shaft, blade, count, angle, OptionalDouble.of(Require.finite("A rotor's speed", rpm)));
    }

    /** The turbine that it belongs to. */
    public String structure() {
        return blade.structure();
    }

    /** Its centre (m). */
    public Vector3 hub() {
        return hub;
    }

    /** The unit vector along its shaft, pointing upwind. */
    public Vector3 shaft() {
        return shaft;
    }

    /** Its angle (rad). */
    public double angle() {
        return angle;
    }

    /** Its speed in turns per minute, if known. */
    public OptionalDouble speedRpm() {
        return speedRpm;
    }

    /** The blades at its angle, in order. None is coupled, not even one that happens to be upright. */
    public List<Cylinder> blades() {
        List<Cylinder> blades = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double turn = angle + 2 * Math.PI * i / count;
            Vector3 foot = hub.plus(turned(blade.foot().minus(hub), turn));
            blades.add(blade.withId(blade.id() + (i + 1))
                    .withFoot(foot)
                    .withAxis(turned(blade.axis(), turn))
                    .withCoupling(false));
        }
        return List.copyOf(blades);
    }

    /** Clockwise as seen from upwind is right-handed about the downwind direction. */
    private Vector3 turned(Vector3 vector, double turn) {
        Vector3 along = shaft.times(shaft.dot(vector));
        return along.plus(vector.minus(along).times(Math.cos(turn)))
                .plus(vector.cross(shaft).times(Math.sin(turn)));
    }
}
