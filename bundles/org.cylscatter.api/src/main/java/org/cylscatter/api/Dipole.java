package org.cylscatter.api;

import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** A short electric dipole or a small loop, with its exact field at every distance. */
public final class Dipole implements Illumination {
    private final Vector3 position;
    private final Vector3 axis;
    private final boolean magnetic;

    private Dipole(Vector3 position, Vector3 axis, boolean magnetic) {
        this.position = Objects.requireNonNull(position, "position");
        this.axis = axis.unit();
        this.magnetic = magnetic;
    }

    /** An electric dipole at a position (m), whose far field broadside is the unit axis times exp(-jkr) / r V/m. */
    public static Dipole electric(Vector3 position, Vector3 axis) {
        return new Dipole(position, axis, false);
    }

    /**
     * A horizontal loop at a position (m), such as a VOR beacon. Its far field in its own plane is exp(-jkr) / r V/m,
     * polarised as {@link Polarization#H}.
     */
    public static Dipole horizontalLoop(Vector3 position) {
        return new Dipole(position, Vector3.UP, true);
    }

    /** Where it stands (m). */
    public Vector3 position() {
        return position;
    }

    @Override
    public Optional<Vector3> origin() {
        return Optional.of(position);
    }

    @Override
    public List<Wave> wavesAt(Vector3 point, double frequency) {
        Vector3 offset = point.minus(position);
        double r = Require.awayFromSource(point, offset.norm());
        Vector3 d = offset.times(1 / r);
        double kr = FreeSpace.wavenumber(frequency) * r;
        double u = 1 / kr;
        Complex spread = Complex.polar(1 / r, -kr);
        ComplexVector3 inPlane = ComplexVector3.of(axis, new Complex(1 - u * u, -u))
                .plus(ComplexVector3.of(d.times(d.dot(axis)), new Complex(3 * u * u - 1, 3 * u)))
                .times(spread);
        ComplexVector3 around = ComplexVector3.of(d.cross(axis), spread.times(new Complex(1, -u)));
        // A loop is the dual of a dipole: E becomes eta H, and eta H becomes -E.
        ComplexVector3 e = magnetic ? around.times(-1) : inPlane;
        ComplexVector3 etaH = magnetic ? inPlane : around;
        return List.of(
                Wave.of(d, e).withMagnetic(etaH.times(1 / FreeSpace.IMPEDANCE)).withSourceDistance(r));
    }
}
