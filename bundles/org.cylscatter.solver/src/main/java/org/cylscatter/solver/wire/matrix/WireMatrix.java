package org.cylscatter.solver.wire.matrix;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Heap;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.Kernels;
import org.cylscatter.numerics.TiledFactors;
import org.cylscatter.solver.wire.mesh.WireMesh;
import org.jspecify.annotations.Nullable;

/** K of a mesh, tile by tile, on the threads of an execution. */
public final class WireMatrix implements TiledFactors.Source {
    /** The rank of an average tile of a tall guyed mast. */
    private static final double RANK = 40;

    /** What a tile may lose in each element, over the tolerance and the length of the shorter elements. */
    private static final double DROPPED = 0.02;

    /** Fewer unknowns than this are solved before the vector code would be compiled. */
    private static final int SMALL = 2000;

    private final WireMesh mesh;
    private final @Nullable Mirror mirror;
    private final CloseBlocks blocks;
    private final Patch[] patches;
    private final String name;
    private final Execution execution;

    private WireMatrix(WireMesh mesh, @Nullable Mirror mirror, double tolerance, String name, Execution execution) {
        this.mesh = mesh;
        this.mirror = mirror;
        this.name = name;
        this.execution = execution;
        blocks = new CloseBlocks(mesh.elements(), tolerance);
        patches = new Patch[(mesh.unknowns().size() + mesh.tileSize() - 1) / mesh.tileSize()];
        Arrays.setAll(patches, tile -> new Patch(mesh, tile));
    }

    /** The factors of the mesh of the structure with a name. */
    public static TiledFactors factors(
            WireMesh mesh, Optional<Mirror> mirror, double tolerance, String name, Execution execution) {
        if (mesh.unknowns().size() < SMALL) {
            Kernels.expectShortJob();
        }
        // A loop has no charge, so its K is as small as its elements are short.
        double shorter = mesh.elements().stream()
                .mapToDouble(element -> element.piece().length())
                .sorted()
                .skip(mesh.elements().size() / 4)
                .findFirst()
                .orElse(1);
        return new TiledFactors(
                new WireMatrix(mesh, mirror.orElse(null), tolerance, name, execution),
                DROPPED * tolerance * Math.min(1, shorter));
    }

    /** About the memory that the factors of a mesh will take. */
    public static double bytes(WireMesh mesh) {
        double order = mesh.unknowns().size();
        return ComplexArray.ELEMENT_BYTES * order * (mesh.tileSize() + RANK * order / mesh.tileSize());
    }

    @Override
    public int order() {
        return mesh.unknowns().size();
    }

    @Override
    public int tileSize() {
        return mesh.tileSize();
    }

    @Override
    public ComplexArray tile(int row, int column, Runnable poll) {
        return new TileFill(patches[row], patches[column], mirror, blocks).fill(poll);
    }

    @Override
    public void forEach(int count, ObjIntConsumer<Runnable> task) {
        execution.forEach(null, count, (index, poll) -> task.accept(poll, index));
    }

    @Override
    public void report(double done, double bytes) {
        Heap.require(bytes, "Solving the wires of '" + name + "'", "Take a coarser accuracy or fewer wires");
        execution.progress().report("Solving the wires", done);
    }
}
