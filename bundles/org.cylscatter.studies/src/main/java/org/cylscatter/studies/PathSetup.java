package org.cylscatter.studies;

import java.util.Objects;
import org.cylscatter.api.Points;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.Vector3;
import org.cylscatter.studies.internal.Units;

/**
 * A transmitter and its receivers, none of which has a pattern.
 *
 * @since 1.2
 */
public final class PathSetup {
    private final Vector3 transmitter;
    private final Polarization polarization;
    private final Points receivers;
    private final boolean fieldShown;

    private PathSetup(Vector3 transmitter, Polarization polarization, Points receivers, boolean fieldShown) {
        Units.require(receivers.size() > 0, "The number of receivers", receivers.size(), "1 or more");
        this.transmitter = Objects.requireNonNull(transmitter, "transmitter");
        this.polarization = Objects.requireNonNull(polarization, "polarization");
        this.receivers = receivers;
        this.fieldShown = fieldShown;
    }

    /** From a point (m) to one or more. */
    public static PathSetup of(Vector3 transmitter, Polarization polarization, Points receivers) {
        return new PathSetup(transmitter, polarization, receivers, false);
    }

    /** This setup with or without the field in the profile's chart, which over terrain costs a further march. */
    public PathSetup withFieldShown(boolean shown) {
        return new PathSetup(transmitter, polarization, receivers, shown);
    }

    /** Where the wave starts (m). */
    public Vector3 transmitter() {
        return transmitter;
    }

    /** That of all the antennas. */
    public Polarization polarization() {
        return polarization;
    }

    /** Where the field is wanted (m). */
    public Points receivers() {
        return receivers;
    }

    /** Whether the profile's chart shows the field over range and height; at first it does not. */
    public boolean isFieldShown() {
        return fieldShown;
    }
}
