package org.cylscatter.scene;

import java.util.List;
import java.util.stream.IntStream;
import org.cylscatter.api.Vector3;
import org.cylscatter.api.Wire;
import org.cylscatter.scene.model.Bracing;
import org.cylscatter.scene.model.Guy;
import org.cylscatter.scene.model.LatticeMast;

/**
 * A valid lattice mast as it is computed: its own values, and defaults for those that it leaves unset. Immutable.
 *
 * @since 1.2
 */
public final class Lattice {
    /** Above the count of any built mast, and few enough that the members of thousands of masts can be listed. */
    static final int MOST_BAYS = 2000;

    static final int MOST_GUY_LEVELS = 30;

    /** Towers that stand by themselves are some 7 to 20 times as high as they are wide; guyed masts, 40 and more. */
    private static final double SLENDER = 25;

    /** A pointed tower does not end in ever smaller bays. */
    private static final double MOST_BAY_RATIO = 8;

    private static final double DIAGONAL_PER_LEG = 0.5;
    private static final double METRES_PER_GUY_LEVEL = 30;
    private static final double TOP_GUY_PER_HEIGHT = 0.95;
    private static final double ANCHOR_PER_HEIGHT = 0.7;
    private static final double GUY_RADIUS = 0.004;

    /** A guy within this share of a bay from a joint is tied to it, which spares the leg a sliver. */
    private static final double NEAR_A_JOINT = 0.1;

    /**
     * One level of guys, a wire from each leg.
     *
     * @param height where they are tied (m above the foot)
     * @param anchorDistance from the mast's axis to each anchor (m)
     * @param radius of each wire (m)
     */
    public record GuyLevel(double height, double anchorDistance, double radius) {}

    private final double height;
    private final double width;
    private final double topWidth;
    private final int legCount;
    private final double legRadius;
    private final double bearingDeg;
    private final Bracing bracing;
    private final double diagonalRadius;
    private final double rungRadius;
    private final double[] joints;
    private final List<GuyLevel> guys;

    private Lattice(LatticeMast mast) {
        height = mast.getHeight();
        width = mast.getWidth();
        topWidth = mast.isSetTopWidth() ? mast.getTopWidth() : width;
        legCount = mast.getLegCount();
        legRadius = mast.getLegRadius();
        bearingDeg = mast.getBearingDeg();
        bracing = mast.isSetBracing() ? mast.getBracing() : isSlender() ? Bracing.ZIGZAG : Bracing.CROSSED;
        diagonalRadius = mast.isSetDiagonalRadius() ? mast.getDiagonalRadius() : DIAGONAL_PER_LEG * legRadius;
        rungRadius = mast.isSetRungRadius() ? mast.getRungRadius() : diagonalRadius;
        joints = mast.isSetBayHeight() ? joints(height / mast.getBayHeight(), 1) : squareBays();
        guys = mast.getGuys().isEmpty()
                ? evenGuys(mast)
                : mast.getGuys().stream().map(this::listed).toList();
    }

    /** A mast as it is now; later edits do not reach the result. That of an invalid mast has no meaning. */
    public static Lattice of(LatticeMast mast) {
        return new Lattice(mast);
    }

    private boolean isSlender() {
        return height > SLENDER * width;
    }

    /** Bays as high as they are wide, which on a taper shrink in geometric progression. */
    private double[] squareBays() {
        double ratio = Math.max(1 / MOST_BAY_RATIO, Math.min(MOST_BAY_RATIO, topWidth / width));
        double widest = Math.max(width, topWidth);
        if (Math.abs(ratio - 1) < 1e-6) {
            return joints(height / widest, 1);
        }
        double narrowing = Math.min(ratio, 1 / ratio);
        return joints(height / widest * Math.log(narrowing) / (narrowing - 1), ratio);
    }

    /** The heights that part about so many bays, whose size changes by a ratio from the foot to the top. */
    private double[] joints(double bays, double ratio) {
        int count = (int) Math.max(1, Math.min(MOST_BAYS, Math.round(bays)));
        double[] heights = new double[count + 1];
        for (int i = 1; i < count; i++) {
            heights[i] =
                    ratio == 1 ? height * i / count : height * (Math.pow(ratio, (double) i / count) - 1) / (ratio - 1);
        }
        heights[count] = height;
        return heights;
    }

    private List<GuyLevel> evenGuys(LatticeMast mast) {
        int usual = isSlender() ? (int) Math.min(MOST_GUY_LEVELS, Math.ceil(height / METRES_PER_GUY_LEVEL)) : 0;
        int count = mast.isSetGuyLevels() ? Math.min(MOST_GUY_LEVELS, mast.getGuyLevels()) : usual;
        // With several bays between two levels, each can have a joint of its own.
        double near = height / Math.max(1, count) > 2 * tallestBay() ? 0.5 : NEAR_A_JOINT / MOST_GUY_LEVELS;
        return IntStream.rangeClosed(1, count)
                .mapToDouble(level -> tied(TOP_GUY_PER_HEIGHT * height * level / count, near))
                .mapToObj(tie -> new GuyLevel(tie, usualAnchor(tie), GUY_RADIUS))
                .toList();
    }

    private GuyLevel listed(Guy guy) {
        double tie = tied(guy.getHeight(), NEAR_A_JOINT);
        return new GuyLevel(
                tie,
                guy.isSetAnchorDistance() ? guy.getAnchorDistance() : usualAnchor(tie),
                guy.isSetRadius() ? guy.getRadius() : GUY_RADIUS);
    }

    private double usualAnchor(double tie) {
        return Math.max(reachAt(0), reachAt(tie)) + ANCHOR_PER_HEIGHT * tie;
    }

    private double tallestBay() {
        return Math.max(joints[1], height - joints[joints.length - 2]);
    }

    /** A height, or the joint above the foot that lies within a share of a bay from it. */
    private double tied(double wanted, double share) {
        int upper = 1;
        while (upper < joints.length - 1 && joints[upper] < wanted) {
            upper++;
        }
        double slack = share * (joints[upper] - joints[upper - 1]);
        if (joints[upper] - wanted <= slack) {
            return joints[upper];
        }
        return upper > 1 && wanted - joints[upper - 1] <= slack ? joints[upper - 1] : wanted;
    }

    /** The pattern of its diagonals. */
    public Bracing bracing() {
        return bracing;
    }

    /** The mean height of its bays (m). */
    public double bayHeight() {
        return height / (joints.length - 1);
    }

    /** The radius of its diagonals (m). */
    public double diagonalRadius() {
        return diagonalRadius;
    }

    /** The radius of its rungs (m); zero if it has none. */
    public double rungRadius() {
        return rungRadius;
    }

    /** Its levels of guys. */
    public List<GuyLevel> guys() {
        return guys;
    }

    /** The number of its legs. */
    public int legCount() {
        return legCount;
    }

    /** The radius of its legs (m). */
    public double legRadius() {
        return legRadius;
    }

    /** The distance (m) between the axes of neighbouring legs at a height above the foot (m). */
    public double widthAt(double above) {
        return width + (topWidth - width) * (above / height);
    }

    /** Its legs, bracing and guys, split at every joint. Their places count from the centre of its foot. */
    public List<Wire> wires() {
        return new LatticeMembers(this, joints).wires();
    }

    /** The radius of the circle through the legs at a height. */
    double reachAt(double above) {
        return widthAt(above) / (2 * Math.sin(Math.PI / legCount));
    }

    /** The point at a distance from the axis and a height, on the side of a leg. */
    Vector3 towards(int leg, double distance, double above) {
        double bearing = Math.toRadians(bearingDeg + 360.0 * (leg % legCount) / legCount);
        return new Vector3(distance * Math.sin(bearing), distance * Math.cos(bearing), above);
    }
}
