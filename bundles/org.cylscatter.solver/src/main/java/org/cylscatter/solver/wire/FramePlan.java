package org.cylscatter.solver.wire;

import java.util.Optional;
import org.cylscatter.api.Execution;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.Heap;
import org.cylscatter.api.Problem;
import org.cylscatter.api.WireFrame;
import org.cylscatter.numerics.TiledFactors;
import org.cylscatter.solver.body.Words;
import org.cylscatter.solver.wire.field.Emitter;
import org.cylscatter.solver.wire.field.Lighting;
import org.cylscatter.solver.wire.field.MemberCurrents;
import org.cylscatter.solver.wire.field.WireCurrents;
import org.cylscatter.solver.wire.matrix.Mirror;
import org.cylscatter.solver.wire.matrix.WireMatrix;
import org.cylscatter.solver.wire.mesh.Joinery;
import org.cylscatter.solver.wire.mesh.Network;
import org.cylscatter.solver.wire.mesh.Piece;
import org.cylscatter.solver.wire.mesh.WireMesh;
import org.cylscatter.solver.work.Lazy;

/** How one frame of wires is solved at one frequency over one ground, with its factors once they are needed. */
final class FramePlan {
    /** The most unknowns of the moment method, which then takes some minutes. */
    static final int MOST_UNKNOWNS = 30_000;

    /** From this ka, the currents round a wire, which thin wires leave out, cost more than lighting members alone. */
    static final double THICKEST = 0.3;

    /** Wires of some kind count from this share of a frame's length. */
    static final double NOTABLE = 0.1;

    /** From this length of most members, lighting each alone was measured to do better than a tube. */
    private static final double SHORTEST_MEMBER = Math.PI;

    /** Thin wires are no truer than this, whatever the mesh. */
    private static final double FINEST = 1e-6;

    /** A coarser mesh detunes the cells of a lattice, which resonate. */
    private static final double COARSEST = 1e-2;

    /** The ways to solve a frame, from the best. */
    enum Method {
        WIRES,
        MEMBERS,
        TUBE,
        NONE
    }

    private final Network network;
    private final Optional<Mirror> mirror;
    private final double tolerance;
    private final Optional<WireMesh> mesh;
    private final Method method;
    private final String obstacle;
    private final Lazy<TiledFactors> factors = new Lazy<>();

    /** Plans a frame whose ground lies at a z (m) of its own. */
    FramePlan(WireFrame frame, double level, Problem problem, Runnable poll) {
        double k = FreeSpace.wavenumber(problem.frequency());
        network = Joinery.of(frame.wires(), k, level, poll);
        mirror = Mirror.of(problem, network.level());
        tolerance = Math.max(FINEST, Math.min(COARSEST, problem.tolerance()));
        boolean thick = network.share(piece -> piece.radius() > THICKEST) > NOTABLE;
        // No wave is held with fewer than two unknowns to its length.
        double least = network.length(piece -> true) / Math.PI;
        mesh = thick || least > MOST_UNKNOWNS
                ? Optional.empty()
                : Optional.of(new WireMesh(
                        network, tolerance, mirror.filter(Mirror::earths).isPresent()));
        obstacle = thick
                ? "too thick for thin wires (ka is up to " + Words.number(thickest()) + ", and the limit is " + THICKEST
                        + ")"
                : mesh.map(FramePlan::obstacle).orElse(tooMany("over " + (long) least));
        if (obstacle.isEmpty()) {
            method = Method.WIRES;
        } else if (hasLongMembers(frame)) {
            method = Method.MEMBERS;
        } else {
            method = frame.isLattice() ? Method.TUBE : Method.NONE;
        }
    }

    /** A lattice's members count by their number, since its guys may be half of its length. */
    private boolean hasLongMembers(WireFrame frame) {
        return frame.isLattice()
                ? network.medianLength() >= SHORTEST_MEMBER
                : network.share(piece -> piece.length() >= SHORTEST_MEMBER) >= 0.5;
    }

    private static String obstacle(WireMesh mesh) {
        if (mesh.unknowns().size() > MOST_UNKNOWNS) {
            return tooMany(Integer.toString(mesh.unknowns().size()));
        }
        double bytes = WireMatrix.bytes(mesh);
        return bytes > Heap.available()
                ? "too large to be solved as wires in this heap (" + Math.round(bytes / 1e6)
                        + " MB are needed; raise Java's -Xmx)"
                : "";
    }

    private static String tooMany(String count) {
        return "too large to be solved as wires (" + count + " unknowns, and the limit is " + MOST_UNKNOWNS + ")";
    }

    Network network() {
        return network;
    }

    Method method() {
        return method;
    }

    /** Why it is not solved as wires, in words that follow "is". */
    String obstacle() {
        return obstacle;
    }

    /** The largest ka. */
    double thickest() {
        return network.pieces().stream().mapToDouble(Piece::radius).max().orElse(0);
    }

    /** The memory that its factors will take. */
    double bytes() {
        return method == Method.WIRES ? WireMatrix.bytes(mesh.orElseThrow()) : 0;
    }

    /** The currents of the structure with a name, under a field. */
    Emitter light(String name, double wavenumber, Lighting lighting, Execution execution) {
        if (method != Method.WIRES) {
            return new MemberCurrents(network, wavenumber, lighting, execution::checkCancelled);
        }
        WireMesh own = mesh.orElseThrow();
        TiledFactors known = factors.get(
                execution::checkCancelled, () -> WireMatrix.factors(own, mirror, tolerance, name, execution));
        return new WireCurrents(own, known, lighting, execution);
    }
}
