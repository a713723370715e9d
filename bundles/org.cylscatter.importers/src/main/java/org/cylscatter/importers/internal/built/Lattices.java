package org.cylscatter.importers.internal.built;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cylscatter.api.Codes;
import org.cylscatter.importers.ImportCodes;
import org.cylscatter.importers.internal.draft.ColumnMeaning;
import org.cylscatter.importers.internal.text.Spellings;
import org.cylscatter.io.IoCodes;
import org.cylscatter.scene.Lattice;
import org.cylscatter.scene.model.Bracing;
import org.cylscatter.scene.model.LatticeMast;
import org.cylscatter.scene.model.SceneFactory;
import org.cylscatter.scene.model.ScenePackage.Literals;
import org.eclipse.emf.ecore.EAttribute;

/** Makes a lattice mast of a row that says that it is one. What the row leaves out is assumed, and marked. */
public final class Lattices {
    private static final Pattern LATTICE = Pattern.compile(Spellings.folded(
            "lattice|truss|gitter|fachwerk|treillis|celosia|traliccio|vakwerk|fackverk|fagverk|kratow|ristikko"));
    private static final Pattern UNGUYED =
            Pattern.compile("\\b(un ?guyed|(non|not) guyed|self ?support|free ?standing|freistehend|autoport)");
    private static final Pattern GUYED = Pattern.compile("\\b(guyed|abgespannt|haubane|atirantad|getuid)");
    private static final Remembered<List<Pattern>> FOUND = new Remembered<>(words -> Stream.of(LATTICE, UNGUYED, GUYED)
            .filter(pattern -> pattern.matcher(words).find())
            .toList());

    private static final Pattern ZIGZAG = Pattern.compile("zig ?zag|warren|single|z");
    private static final Pattern CROSSED = Pattern.compile("cross(ed)?|x|double");

    private static final Pattern LEGS = Pattern.compile("([3-9]|1[0-2])([.,]0*)?");

    private static final List<ColumnMeaning> WORDS =
            List.of(ColumnMeaning.KIND, ColumnMeaning.TYPE, ColumnMeaning.CONSTRUCTION, ColumnMeaning.MATERIAL);

    private static final int MOST_LEGS = 12;

    // A slender mast: its face (m), and its legs' radius as a share of that.
    private static final double MAST_WIDTH = 1;
    private static final double LEG_PER_WIDTH = 0.025;

    // A tower that stands by itself: its foot as a share of its height, its top as one of its foot, and its legs.
    private static final double FOOT_PER_HEIGHT = 0.125;
    private static final double TOP_PER_FOOT = 0.25;
    private static final double LEG_PER_FOOT = 0.0125;

    private final Stated row;
    private final LatticeMast mast = SceneFactory.eINSTANCE.createLatticeMast();

    private Lattices(Stated row) {
        this.row = row;
    }

    /** Whether a text calls something a lattice. */
    public static boolean isNamedIn(String text) {
        return FOUND.of(text).contains(LATTICE);
    }

    /** Whether a row gives a lattice's members. In a file of other things too, legs and bracing may mean anything. */
    private static boolean hasMembers(Stated row) {
        String legs = row.text(ColumnMeaning.LEG_COUNT);
        boolean counted =
                switch (row.intent()) {
                    case OWN ->
                        !legs.isEmpty() || !row.text(ColumnMeaning.BRACING).isEmpty();
                    case MIXED -> LEGS.matcher(legs).matches() || bracing(row).isPresent();
                    case FOREIGN -> false;
                };
        return counted
                || ColumnMeaning.MEMBER_SIZES.stream()
                        .anyMatch(column -> !row.text(column).isEmpty())
                || !row.text(ColumnMeaning.WIDTH).isEmpty()
                        && ColumnMeaning.key(row.heading(ColumnMeaning.WIDTH)).startsWith("face");
    }

    private static Optional<Bracing> bracing(Stated row) {
        if (row.text(ColumnMeaning.BRACING).isEmpty()) {
            return Optional.empty();
        }
        String words = Spellings.words(row.text(ColumnMeaning.BRACING)).replaceFirst(" ?brac(ed|ing)$", "");
        if (ZIGZAG.matcher(words).matches()) {
            return Optional.of(Bracing.ZIGZAG);
        }
        return CROSSED.matcher(words).matches() ? Optional.of(Bracing.CROSSED) : Optional.empty();
    }

    /**
     * Whether a row that is no turbine is a lattice. One with a radius stays the cylinder that it describes, unless its
     * kind or its members say otherwise.
     */
    public static boolean isOne(Stated row, boolean hasRadius) {
        return hasMembers(row)
                || isNamedIn(row.text(ColumnMeaning.KIND))
                || isCalledOne(row)
                        && (!hasRadius || !row.text(ColumnMeaning.WIDTH).isEmpty());
    }

    private static boolean isCalledOne(Stated row) {
        return says(row, LATTICE);
    }

    /** Warns of what a row says of a lattice or of guys, though it is computed as a tube. */
    public static void doubtTube(Stated row, boolean turbine) {
        if (isCalledOne(row) || turbine && hasMembers(row)) {
            row.doubt(
                    ImportCodes.LATTICE_ASSUMED,
                    "are called lattices, and are computed as tubes",
                    turbine
                            ? "A turbine's tower is always one; for its lattice alone, give a row of the kind lattice."
                            : "For their members, give the kind lattice or a leg_count.");
        } else if (new StatedGuys(row).areStated() || says(row, GUYED) && !says(row, UNGUYED)) {
            row.doubt(
                    ImportCodes.LATTICE_ASSUMED,
                    "have guys, which are left out",
                    "Only a lattice has them; give the kind lattice, or add a table of their wires.");
        }
    }

    private static boolean says(Stated row, Pattern words) {
        for (ColumnMeaning column : WORDS) {
            String text = row.text(column);
            if (!text.isEmpty() && FOUND.of(text).contains(words)) {
                return true;
            }
        }
        return false;
    }

    /**
     * The lattice of a row.
     *
     * @param height in metres
     * @param standsAlone whether the format implies that it has no guys, unless the row says so
     */
    public static LatticeMast of(Stated row, double height, boolean standsAlone) {
        Lattices lattice = new Lattices(row);
        StatedGuys guys = new StatedGuys(row);
        boolean guyed = guys.areStated() || says(row, GUYED) && !says(row, UNGUYED);
        boolean alone = !guyed && (standsAlone || guys.areDenied() && !row.isMarked("guys") || says(row, UNGUYED));
        lattice.mast.setHeight(height);
        lattice.setLegs(alone);
        lattice.setBracing();
        guys.apply(lattice.mast, guyed, alone);
        if (StatedMakeup.ofBody(row).read(false).isPresent()) {
            throw row.error(
                    Codes.UNSUPPORTED,
                    row.text(ColumnMeaning.MATERIAL).isEmpty() ? ColumnMeaning.PERMITTIVITY : ColumnMeaning.MATERIAL,
                    "a lattice is always metal, so leave this blank");
        }
        if (!hasMembers(row) && row.text(ColumnMeaning.WIDTH).isEmpty()) {
            row.doubt(
                    ImportCodes.LATTICE_ASSUMED,
                    "are called lattices, and are computed as such with assumed members",
                    "Give their width, leg_radius, bracing and guys where you know them.");
        }
        return lattice.mast;
    }

    private void setLegs(boolean alone) {
        double legs = row.number(ColumnMeaning.LEG_COUNT);
        if (legs < 3 || legs > MOST_LEGS || legs % 1 > 0) {
            row.refuse(ColumnMeaning.LEG_COUNT, "give a whole number from 3 to " + MOST_LEGS);
            legs = Double.NaN;
        }
        mast.setLegCount((int) or(legs, alone ? 4 : 3, "legCount", "leg_count"));
        double foot = width(ColumnMeaning.WIDTH, ColumnMeaning.RADIUS, ColumnMeaning.BASE_DIAMETER);
        double top = width(ColumnMeaning.TOP_WIDTH, ColumnMeaning.TOP_RADIUS, ColumnMeaning.TOP_DIAMETER);
        boolean tapers = alone && Double.isNaN(foot);
        double usual = Double.isNaN(top) ? MAST_WIDTH : top;
        mast.setWidth(
                or(foot, tapers ? Math.max(usual, FOOT_PER_HEIGHT * mast.getHeight()) : usual, "width", "base_radius"));
        if (tapers || !Double.isNaN(top)) {
            mast.setTopWidth(or(top, TOP_PER_FOOT * mast.getWidth(), "topWidth", "top_radius"));
        }
        double thinnest = LEG_PER_WIDTH * Math.min(MAST_WIDTH, mast.getWidth());
        mast.setLegRadius(or(
                member(ColumnMeaning.LEG_RADIUS, ColumnMeaning.LEG_DIAMETER),
                Math.max(thinnest, LEG_PER_FOOT * mast.getWidth()),
                "legRadius",
                "leg_radius"));
        double bearing = row.number(ColumnMeaning.BEARING);
        if (!Double.isNaN(bearing)) {
            mast.setBearingDeg(bearing);
        }
    }

    /** A face's width; a radius or a diameter is that of the circle through the legs, as a listed scene has it. */
    private double width(ColumnMeaning asWidth, ColumnMeaning asRadius, ColumnMeaning asDiameter) {
        double width = row.size(asWidth);
        double circle = 2 * Math.sin(Math.PI / mast.getLegCount()) * row.radius(asRadius, asDiameter);
        if (circle > 0 && Math.abs(width - circle) > 1e-3 * width && row.intent() != Stated.Intent.FOREIGN) {
            throw row.error(
                    IoCodes.AMBIGUOUS,
                    asWidth,
                    "the circle through the legs gives " + (float) circle + " m, so give only one of the two");
        }
        return Double.isNaN(width) && circle > 0 ? Math.rint(circle * 1e6) / 1e6 : width;
    }

    private double member(ColumnMeaning asRadius, ColumnMeaning asDiameter) {
        row.size(asRadius);
        row.size(asDiameter);
        return row.radius(asRadius, asDiameter);
    }

    private double or(double stated, double usual, String feature, String column) {
        if (Double.isNaN(stated) || row.isMarked(column)) {
            mast.getAssumed().add(feature);
        }
        return Double.isNaN(stated) ? Math.rint(usual * 1e6) / 1e6 : stated;
    }

    private void setBracing() {
        Optional<Bracing> bracing = bracing(row);
        if (bracing.isPresent()) {
            set(
                    Literals.LATTICE_MAST__BRACING,
                    "bracing",
                    bracing.get(),
                    bracing.get() == Lattice.of(mast).bracing());
        } else if (!row.text(ColumnMeaning.BRACING).isEmpty()) {
            row.refuse(
                    ColumnMeaning.BRACING, "give zigzag or crossed; for any other pattern, give a table of its wires");
        }
        set(Literals.LATTICE_MAST__BAY_HEIGHT, "bay_height", row.size(ColumnMeaning.BAY_HEIGHT), Lattice::bayHeight);
        set(
                Literals.LATTICE_MAST__DIAGONAL_RADIUS,
                "diagonal_radius",
                member(ColumnMeaning.DIAGONAL_RADIUS, ColumnMeaning.DIAGONAL_DIAMETER),
                Lattice::diagonalRadius);
        set(
                Literals.LATTICE_MAST__RUNG_RADIUS,
                "rung_radius",
                row.radius(ColumnMeaning.RUNG_RADIUS, ColumnMeaning.RUNG_DIAMETER),
                Lattice::rungRadius);
    }

    private void set(EAttribute feature, String column, double value, ToDoubleFunction<Lattice> usual) {
        if (!Double.isNaN(value)) {
            set(feature, column, value, Math.abs(usual.applyAsDouble(Lattice.of(mast)) - value) <= 1e-5 * value);
        }
    }

    /** A listed default stays unset, since it may stand for more than its figure, as the mean of unequal bays does. */
    private void set(EAttribute feature, String column, Object value, boolean isUsual) {
        if (!row.isMarked(column) || !isUsual) {
            mast.eSet(feature, value);
            if (row.isMarked(column)) {
                mast.getAssumed().add(feature.getName());
            }
        }
    }
}
