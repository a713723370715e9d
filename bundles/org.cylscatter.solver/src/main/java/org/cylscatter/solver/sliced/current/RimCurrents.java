package org.cylscatter.solver.sliced.current;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cylscatter.solver.end.EndCurrents;
import org.cylscatter.solver.end.EndLayout;
import org.cylscatter.solver.end.Shares;
import org.cylscatter.solver.harmonic.Moments;

/** The slice currents at the rims of one stretch of a body, wave by wave, which drive its ends. */
public final class RimCurrents {
    /**
     * A joint whose currents are below this many tolerances of the strongest joint's, as a foot on soil has, is left
     * out.
     */
    private static final double FAINT = 10;

    /** The currents of one kz. */
    private record Drive(int joint, int rim, double axial, Moments moments) {}

    private final EndLayout layout;
    private final double tolerance;
    private final List<Drive> drives = new ArrayList<>();
    private final List<Consumer<EndCurrents>> further = new ArrayList<>();

    RimCurrents(EndLayout layout, double tolerance) {
        this.layout = layout;
        this.tolerance = tolerance;
    }

    /** Where the rims are. */
    public EndLayout layout() {
        return layout;
    }

    void add(int joint, int rim, double axial, Moments moments) {
        drives.add(new Drive(joint, rim, Shares.rounded(axial, layout.body(), tolerance), moments));
    }

    /** Adds what the neighbours put into the ends. */
    public void add(Consumer<EndCurrents> drive) {
        further.add(drive);
    }

    private Moments sum(int joint, int rim, int size) {
        Moments sum = Moments.zero(size);
        drives.stream()
                .filter(drive -> drive.joint() == joint && drive.rim() == rim)
                .forEach(drive -> sum.addMultiple(1, 0, drive.moments()));
        return sum;
    }

    /**
     * Whether a neighbour's waves could make a joint matter. A ground that cancels the source's at the foot does so for
     * theirs.
     */
    public boolean canMatter(int joint) {
        return !layout.isFooting(joint) || matters(joint);
    }

    private boolean matters(int joint) {
        double strongest = IntStream.range(0, layout.joints().size())
                .mapToDouble(this::strength)
                .max()
                .orElseThrow();
        double faint = layout.isFooting(joint) ? (layout.joints().get(joint).isKink() ? 1 : FAINT) : 0.1;
        return strength(joint) > faint * Shares.threshold(layout.body(), tolerance) * strongest;
    }

    private double strength(int joint) {
        Moments sum = sum(
                joint, 0, drives.isEmpty() ? 1 : drives.get(0).moments().along().length());
        return Math.hypot(sum.along().norm(), sum.around().norm())
                * layout.weight(joint, 0).abs();
    }

    /** Drives the ends. */
    public void drive(EndCurrents ends) {
        further.forEach(drive -> drive.accept(ends));
        for (int joint = 0; joint < layout.joints().size(); joint++) {
            for (Drive drive : matters(joint) ? drives : List.<Drive>of()) {
                if (drive.joint() == joint) {
                    ends.drive(joint, drive.rim(), drive.axial(), drive.moments());
                }
            }
        }
    }
}
