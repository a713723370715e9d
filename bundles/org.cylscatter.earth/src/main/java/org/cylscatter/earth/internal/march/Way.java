package org.cylscatter.earth.internal.march;

import java.util.List;
import java.util.Locale;
import org.cylscatter.api.Complex;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.Ground;
import org.cylscatter.api.LegRequest;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.TerrainProfile;
import org.cylscatter.api.Vector3;
import org.cylscatter.earth.internal.Surface;

/**
 * A request with the ground under it. Its end is called the source, whichever way the wave goes.
 *
 * @param radius the effective earth's (m)
 */
record Way(LegRequest request, TerrainProfile profile, double radius) {
    double wavelength() {
        return FreeSpace.wavelength(request.frequency());
    }

    double wavenumber() {
        return FreeSpace.wavenumber(request.frequency());
    }

    double range() {
        return request.range();
    }

    /** The source's z (m), which rounding may have left just under the ground. */
    double source() {
        return Math.max(request.end().z(), profile.height(0));
    }

    /** How far (m) the sphere has fallen below the source's horizontal at a range (m). */
    double drop(double range) {
        return range * range / (2 * radius);
    }

    /** The sine of the ray to a point by way of a level ground, if each end were as high above it as above its own. */
    double mirrorSine(double range, double z) {
        double rise = source() - profile.height(0) + Math.max(0, z - profile.heightAt(range));
        return rise == 0 ? 0 : rise / Math.sqrt(rise * rise + range * range);
    }

    /** The largest such sine to any of some targets. */
    double mirrorSine(List<Target> targets) {
        return targets.stream()
                .mapToDouble(target -> mirrorSine(target.range(), target.high()))
                .max()
                .orElse(0);
    }

    /** The height (m) above the ground of the source or of a target's top, whichever is less. */
    double lowerEnd(Target target) {
        return Math.min(source() - profile.height(0), target.high() - profile.heightAt(target.range()));
    }

    /** From the lowest ground to the highest (m), without the earth's curve. */
    double relief() {
        double lowest = profile.heightAt(range());
        double highest = lowest;
        for (int i = 0; i < profile.size() && profile.range(i) < range(); i++) {
            lowest = Math.min(lowest, profile.height(i));
            highest = Math.max(highest, profile.height(i));
        }
        return highest - lowest;
    }

    /** Whether the field vanishes on the ground. */
    boolean isSoft(Polarization polarization) {
        return request.ground().kind() == Ground.Kind.PERFECT_CONDUCTOR && polarization == Polarization.H;
    }

    /**
     * Delta in du/dn = jk Delta u, exact for the ray to the column's middle; not for a {@linkplain #isSoft soft} one.
     */
    Complex impedance(Polarization polarization) {
        if (request.ground().kind() == Ground.Kind.PERFECT_CONDUCTOR) {
            return Complex.ZERO;
        }
        double middle = (request.column().bottom() + request.column().top()) / 2;
        double sine = Math.min(Steepness.MARCHED, mirrorSine(range(), middle));
        return new Surface(request.ground(), request.frequency()).impedance(polarization, sine);
    }

    /** The place at a range (m), for a message. */
    String place(double range) {
        Vector3 point = request.end().plus(request.direction(0).times(range));
        return String.format(Locale.ROOT, "x = %d, y = %d m", Math.round(point.x()), Math.round(point.y()));
    }

    /** Both its ends, for a message. */
    String name() {
        return "path from " + place(0) + " to " + place(range());
    }
}
