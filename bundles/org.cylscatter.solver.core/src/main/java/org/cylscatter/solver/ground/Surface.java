package org.cylscatter.solver.ground;

import java.util.List;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.Ground;
import org.cylscatter.api.Problem;

/** The ground under a problem's bodies, with every length multiplied by the wavenumber. Immutable. */
public final class Surface {
    /** A point this far (m) under terrain lies on it, for all that rounding can tell. */
    private static final double SKIN = 1e-6;

    private final Problem problem;
    private final double wavenumber;
    private final List<Reflection> reflections;

    /** That of a problem. */
    public Surface(Problem problem) {
        this.problem = problem;
        wavenumber = FreeSpace.wavenumber(problem.frequency());
        reflections = problem.ground().kind() == Ground.Kind.NONE
                ? List.of()
                : List.of(new Reflection(problem.ground(), problem.frequency()));
    }

    /** How it reflects: in one way, or in free space in none. */
    public List<Reflection> reflections() {
        return reflections;
    }

    /** Whether it lies at one level throughout, if there is any. */
    public boolean isLevel() {
        return problem.propagation().terrain().isEmpty();
    }

    /** Whether anything lies under the bodies. */
    public boolean exists() {
        return !reflections.isEmpty() || !isLevel();
    }

    /** Its z at a place; minus infinity in free space. */
    public double levelAt(double x, double y) {
        return wavenumber * problem.surfaceAt(x / wavenumber, y / wavenumber);
    }

    /** Whether a point lies under it. */
    public boolean covers(double x, double y, double z) {
        double level = levelAt(x, y);
        return z < level - (isLevel() ? 1e-12 * Math.abs(level) : SKIN * wavenumber);
    }
}
