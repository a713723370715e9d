package org.cylscatter.importers.internal.table;

import java.util.Set;
import java.util.stream.Collectors;
import org.cylscatter.api.Codes;
import org.cylscatter.importers.internal.built.Lattices;
import org.cylscatter.importers.internal.built.Materials;
import org.cylscatter.importers.internal.draft.ColumnMeaning;
import org.cylscatter.importers.internal.draft.RatedPower;
import org.cylscatter.importers.internal.draft.TurbineSizes;
import org.cylscatter.importers.internal.text.Phrases;
import org.cylscatter.io.IoCodes;
import org.cylscatter.io.TableReader;
import org.cylscatter.scene.model.BareCylinder;
import org.cylscatter.scene.model.LatticeMast;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.scene.model.SceneFactory;
import org.cylscatter.scene.model.Structure;
import org.cylscatter.scene.model.Turbine;

/** Makes the shape that the current row of a table describes. Turbines of equal sizes share a type. */
final class RowShapes {
    private static final Set<String> NO_MODEL = Set.of("missing", "unknown", "-9999", "NA", "n/a");

    /** In metres. */
    private static final double MAST_RADIUS = 0.5;

    private final TableReader table;
    private final TableColumns columns;
    private final RowLevels levels;
    private final StatedRow row;
    private final Materials materials;

    RowShapes(StatedRow row, TableReader table, TableColumns columns, RowLevels levels, Scene scene) {
        this.levels = levels;
        this.row = row;
        this.table = table;
        this.columns = columns;
        materials = new Materials(scene);
    }

    void requireCylinderColumns() {
        boolean high = columns.has(ColumnMeaning.HEIGHT) || columns.has(ColumnMeaning.TOP_ELEVATION);
        if (!high || !columns.hasRadius() && !columns.has(ColumnMeaning.TYPE) && !columns.hasLatticeSizes()) {
            throw table.error(
                    IoCodes.MISSING_COLUMN,
                    "the header has " + Phrases.some(table.headings()) + "; cylinders need the columns height and"
                            + " radius, and turbines one of hub_height, rotor_diameter and tip_height. Name them with"
                            + " --column MEANING=HEADING.");
        }
    }

    /** Whether the row itself says that a value is a default, as a listed scene does. */
    boolean isMarked(String name) {
        return row.isMarked(name);
    }

    /** The height (m) of a cylinder, or NaN. A mast among turbines may have it in their columns. */
    double height(boolean amongTurbines) {
        double height = size(ColumnMeaning.HEIGHT);
        if (amongTurbines) {
            height = Double.isNaN(height) ? size(ColumnMeaning.TIP_HEIGHT) : height;
            height = Double.isNaN(height) ? size(ColumnMeaning.HUB_HEIGHT) : height;
        }
        return Double.isNaN(height) ? levels.span() : height;
    }

    /** A lattice or a cylinder. A mast among turbines needs no radius. */
    Structure mast(boolean amongTurbines) {
        double height = height(amongTurbines);
        double radius = radius(ColumnMeaning.RADIUS, ColumnMeaning.BASE_DIAMETER);
        if (!Lattices.isOne(row, !Double.isNaN(radius)) || Double.isNaN(height)) {
            BareCylinder cylinder = cylinder(amongTurbines, height, radius);
            Materials.apply(row, cylinder);
            Lattices.doubtTube(row, false);
            return cylinder;
        }
        LatticeMast mast = Lattices.of(row, height, false);
        if (isMarked("height")) {
            mast.getAssumed().add(0, "height");
        }
        return mast;
    }

    private BareCylinder cylinder(boolean amongTurbines, double height, double stated) {
        double topRadius = radius(ColumnMeaning.TOP_RADIUS, ColumnMeaning.TOP_DIAMETER);
        boolean slender = amongTurbines && Double.isNaN(stated);
        double radius = slender ? MAST_RADIUS : stated;
        if (Double.isNaN(height) || Double.isNaN(radius)) {
            String missing = Double.isNaN(height) ? "height" : "radius";
            throw table.error(IoCodes.MISSING_VALUE, "the cylinder has no " + missing + "; give it in metres.");
        }
        BareCylinder cylinder = SceneFactory.eINSTANCE.createBareCylinder();
        cylinder.setHeight(height);
        cylinder.setRadius(radius);
        if (!Double.isNaN(topRadius)) {
            cylinder.setTopRadius(topRadius);
        }
        if (isMarked("height")) {
            cylinder.getAssumed().add("height");
        }
        if (slender || isMarked("base_radius")) {
            cylinder.getAssumed().add("radius");
        }
        boolean blankTop = Double.isNaN(topRadius)
                && (slender || columns.has(ColumnMeaning.TOP_RADIUS) || columns.has(ColumnMeaning.TOP_DIAMETER));
        if (blankTop || isMarked("top_radius")) {
            cylinder.getAssumed().add("topRadius");
        }
        return cylinder;
    }

    Turbine turbine(String model) {
        double hub = size(ColumnMeaning.HUB_HEIGHT);
        double rotor = size(ColumnMeaning.ROTOR_DIAMETER);
        double tip = Double.isNaN(hub) || Double.isNaN(rotor) ? tipHeight(hub, rotor) : Double.NaN;
        TurbineSizes sizes = new TurbineSizes(
                        NO_MODEL.contains(model) ? "" : model,
                        hub,
                        rotor,
                        tip,
                        radius(ColumnMeaning.RADIUS, ColumnMeaning.BASE_DIAMETER),
                        radius(ColumnMeaning.TOP_RADIUS, ColumnMeaning.TOP_DIAMETER),
                        columns.has(ColumnMeaning.ASSUMED)
                                ? row.marks().stream()
                                        .filter(mark -> !"z".equals(mark))
                                        .collect(Collectors.toSet())
                                : Set.of())
                .withPower(watts());
        Turbine turbine = SceneFactory.eINSTANCE.createTurbine();
        turbine.setType(materials.type(row, sizes));
        Lattices.doubtTube(row, true);
        return turbine;
    }

    /** The rated power (W) of the current row; NaN if it or its unit is not given. */
    double watts() {
        String cell = columns.text(ColumnMeaning.POWER);
        return cell.isEmpty() ? Double.NaN : RatedPower.watts(columns.unitText(ColumnMeaning.POWER), cell);
    }

    private double tipHeight(double hub, double rotor) {
        ColumnMeaning column =
                Double.isNaN(size(ColumnMeaning.TIP_HEIGHT)) ? ColumnMeaning.HEIGHT : ColumnMeaning.TIP_HEIGHT;
        double tip = size(column);
        if (Double.isNaN(tip)) {
            column = ColumnMeaning.TOP_ELEVATION;
            tip = levels.span();
        }
        if (tip < hub || tip <= rotor) {
            throw table.error(
                    IoCodes.AMBIGUOUS,
                    columns.heading(column) + " is '" + columns.text(column) + "', too low for the tip of this"
                            + " turbine's blades; give both hub_height and rotor_diameter, or say what the column"
                            + " is with --column MEANING=HEADING.");
        }
        return tip == hub ? Double.NaN : tip;
    }

    private double radius(ColumnMeaning asRadius, ColumnMeaning asDiameter) {
        double radius = size(asRadius);
        double half = size(asDiameter) / 2;
        if (Math.abs(radius - half) > 1e-9 * radius) {
            throw table.error(
                    IoCodes.AMBIGUOUS,
                    columns.heading(asRadius) + " is not half of " + columns.heading(asDiameter) + "; give only one.");
        }
        return Double.isNaN(radius) ? half : radius;
    }

    /** A length above zero, or NaN if unknown, for which a register may have 0. */
    private double size(ColumnMeaning column) {
        double size = columns.known(column);
        if (size == 0 && columns.isRegister()) {
            return Double.NaN;
        }
        if (size <= 0) {
            throw table.error(
                    Codes.INVALID_VALUE,
                    columns.heading(column) + " is '" + columns.text(column) + "'; it must be above zero.");
        }
        return size;
    }
}
