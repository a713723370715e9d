package org.cylscatter.solver.exact;

/**
 * A straight line in the half plane of radius and height.
 *
 * @param rho0 the radius at its start
 * @param z0 the height there
 * @param rho1 the radius at its end
 * @param z1 the height there
 */
public record Line(double rho0, double z0, double rho1, double z1) {
    /** Its length. */
    public double length() {
        return Math.sqrt((rho1 - rho0) * (rho1 - rho0) + (z1 - z0) * (z1 - z0));
    }

    /** The radius at a share of the way, exact at both ends. */
    public double rho(double share) {
        return share == 1 ? rho1 : rho0 + share * (rho1 - rho0);
    }

    /** The height at a share of the way. */
    public double z(double share) {
        return share == 1 ? z1 : z0 + share * (z1 - z0);
    }

    /** Its largest radius. */
    public double maxRho() {
        return Math.max(rho0, rho1);
    }

    /** Its part between two shares of the way. */
    public Line part(double from, double to) {
        return new Line(rho(from), z(from), rho(to), z(to));
    }

    /** Its image in z = 0. */
    public Line mirrored() {
        return new Line(rho0, -z0, rho1, -z1);
    }

    /** The distance to a point. */
    public double distanceTo(double rho, double z) {
        double outward = rho1 - rho0;
        double upward = z1 - z0;
        double share = ((rho - rho0) * outward + (z - z0) * upward) / (outward * outward + upward * upward);
        share = share < 0 ? 0 : share > 1 ? 1 : share;
        double across = rho - rho(share);
        double along = z - z(share);
        return Math.sqrt(across * across + along * along);
    }

    /** The distance to a line that does not cross it. */
    public double distanceTo(Line other) {
        return Math.min(
                Math.min(distanceTo(other.rho0, other.z0), distanceTo(other.rho1, other.z1)),
                Math.min(other.distanceTo(rho0, z0), other.distanceTo(rho1, z1)));
    }

    /** The angle by which the outline turns into the next line, positive round a convex corner. */
    public double turnTo(Line next) {
        double outward = next.rho1 - next.rho0;
        double upward = next.z1 - next.z0;
        return Math.atan2((rho1 - rho0) * upward - (z1 - z0) * outward, (rho1 - rho0) * outward + (z1 - z0) * upward);
    }
}
