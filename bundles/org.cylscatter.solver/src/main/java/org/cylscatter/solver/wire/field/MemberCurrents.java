package org.cylscatter.solver.wire.field;

import java.util.ArrayList;
import java.util.List;
import org.cylscatter.api.Vector3;
import org.cylscatter.solver.wire.mesh.Network;
import org.cylscatter.solver.wire.mesh.Piece;

/**
 * The currents of members that are each lit alone, as parts of endless cylinders of any thickness. Its cost does not
 * grow with their length in wavelengths. Immutable.
 */
public final class MemberCurrents implements Emitter {
    /** The longest stretch (m) over which a wave's amplitude and the ground's weights are taken as constant. */
    private static final double LONGEST = 4;

    /** A stretch of length L is straight to a wave from a distance D if L² is below this times D: 0.05 rad. */
    private static final double STRAIGHT = 0.4;

    private static final int MOST_PARTS = 4096;

    private record Stretch(Piece piece, Vector3 middle, double length, List<MemberWave> waves) {}

    private final List<Stretch> stretches = new ArrayList<>();

    /** Lights a network at a wavenumber (rad/m). */
    public MemberCurrents(Network network, double wavenumber, Lighting lighting, Runnable poll) {
        for (Piece member : network.pieces()) {
            poll.run();
            double nearest = lighting.wavesAt(member.at(0.5), member.length() / MOST_PARTS).stream()
                    .mapToDouble(lighting::distance)
                    .min()
                    .orElse(Double.POSITIVE_INFINITY);
            int count = Math.max(
                    parts(member.length(), nearest), (int) Math.ceil(member.length() / (LONGEST * wavenumber)));
            for (int i = 0; i < count; i++) {
                Piece piece =
                        new Piece(0, 0, member.at((double) i / count), member.at((i + 1.0) / count), member.radius());
                List<MemberWave> waves = lighting.wavesAt(piece.at(0.5), piece.length()).stream()
                        .map(wave -> new MemberWave(member, wave))
                        .toList();
                stretches.add(new Stretch(piece, piece.at(0.5), piece.length(), waves));
            }
        }
    }

    /** Into how many parts a length must go, as seen from a distance to its middle. */
    private static int parts(double length, double distance) {
        double least = Math.max(distance - length / 2, distance / 8);
        return (int) Math.min(MOST_PARTS, 1 + length / Math.min(Math.sqrt(STRAIGHT * least), least / 4));
    }

    @Override
    public void radiate(Sight sight) {
        for (Stretch stretch : stretches) {
            int count = parts(stretch.length(), Math.min(Double.MAX_VALUE, sight.distanceFrom(stretch.middle())));
            for (int i = 0; i < count; i++) {
                double share = (i + 0.5) / count;
                Vector3 place = stretch.piece().at(share);
                Vector3 towards = sight.directionFrom(place);
                for (MemberWave wave : stretch.waves()) {
                    wave.addDipole(
                            place, (share - 0.5) * stretch.length(), stretch.length() / count, towards, sight.spare);
                }
            }
            if (sight.spare.count > MOST_PARTS) {
                sight.flush();
            }
        }
    }

    @Override
    public int size() {
        return stretches.size();
    }

    @Override
    public double operations() {
        return 2000.0 * stretches.size();
    }
}
