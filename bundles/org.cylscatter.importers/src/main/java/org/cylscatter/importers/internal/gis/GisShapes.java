package org.cylscatter.importers.internal.gis;

import java.nio.file.Path;
import java.util.Set;
import org.cylscatter.importers.GisCodes;
import org.cylscatter.importers.internal.built.Lattices;
import org.cylscatter.importers.internal.built.Materials;
import org.cylscatter.importers.internal.built.Stated;
import org.cylscatter.importers.internal.draft.ColumnMeaning;
import org.cylscatter.importers.internal.draft.TurbineSizes;
import org.cylscatter.io.IoCodes;
import org.cylscatter.scene.model.BareCylinder;
import org.cylscatter.scene.model.LatticeMast;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.scene.model.SceneFactory;
import org.cylscatter.scene.model.Structure;
import org.cylscatter.scene.model.Turbine;

/** Makes the shapes that the properties of features describe. Turbines of equal sizes share a type. */
final class GisShapes {
    private static final double MAST_HEIGHT = 50;
    private static final double MAST_RADIUS = 0.5;

    // In metres: a pole of a low-voltage line, and the height up to which a pole is taken to be as thin.
    private static final double POLE_HEIGHT = 10;
    private static final double POLE_RADIUS = 0.15;
    private static final double TALLEST_POLE = 20;

    private static final GisDraft.Doubt BY_HEIGHT = new GisDraft.Doubt(
            GisCodes.HEIGHT_AMBIGUOUS,
            "turbines have a height but no hub height; it was taken for the tip, or for the hub where the rotor would"
                    + " not fit below it",
            "Give height:hub or hub_height, or name the property with --column tip_height=NAME or hub_height=NAME.");

    /** In metres. Blades clear the ground by more, so a height that leaves less is not that of the tip. */
    private static final double CLEARANCE = 10;

    private final Path file;
    private final Materials materials;

    GisShapes(Path file, Scene scene) {
        this.file = file;
        materials = new Materials(scene);
    }

    /** Which of the two overall heights counts. The user's choice comes first. */
    private static ColumnMeaning overall(GisProperties properties, ColumnMeaning first, ColumnMeaning second) {
        boolean chosen = properties.isChosen(second) && properties.has(second) && !properties.isChosen(first);
        return properties.has(first) && !chosen ? first : second;
    }

    /** With the height (m) that its elevations give, or NaN. */
    Turbine turbine(GisProperties properties, double span) {
        double hub = properties.size(ColumnMeaning.HUB_HEIGHT);
        double rotor = properties.size(ColumnMeaning.ROTOR_DIAMETER);
        ColumnMeaning overall = overall(properties, ColumnMeaning.TIP_HEIGHT, ColumnMeaning.HEIGHT);
        boolean open = Double.isNaN(hub) || Double.isNaN(rotor);
        double tip = open ? properties.size(overall) : Double.NaN;
        // By a bare "height" some mean the tip and others the hub. Obstacle data means the tip.
        boolean bare = overall == ColumnMeaning.HEIGHT && !Double.isNaN(tip) && !properties.isObstacle();
        Set<String> marks = properties.marks();
        marks.remove("z");
        if (bare && Double.isNaN(hub)) {
            properties.doubts().add(BY_HEIGHT);
            marks.add("hub_height");
            if (tip < rotor + Math.min(CLEARANCE, rotor / 4)) {
                hub = tip;
            }
        } else if (tip < hub || tip <= rotor) {
            throw properties.error(
                    IoCodes.AMBIGUOUS, overall, "that is too low for the blades' tip, so give hub and rotor sizes");
        } else if (bare && Double.isNaN(rotor)) {
            // The height may be that of the nacelle, so the rotor that follows from it is no certainty.
            marks.add("rotor_diameter");
        } else if (open && Double.isNaN(tip) && !(span <= hub || span <= rotor)) {
            tip = span;
        }
        TurbineSizes sizes = new TurbineSizes(
                        GisDraft.printable(properties.text(ColumnMeaning.MODEL)),
                        hub,
                        rotor,
                        tip == hub ? Double.NaN : tip,
                        properties.radius(ColumnMeaning.RADIUS, ColumnMeaning.BASE_DIAMETER),
                        properties.radius(ColumnMeaning.TOP_RADIUS, ColumnMeaning.TOP_DIAMETER),
                        marks)
                .withPower(properties.watts());
        Turbine turbine = SceneFactory.eINSTANCE.createTurbine();
        Stated feature = new StatedFeature(file, properties);
        turbine.setType(materials.type(feature, sizes));
        Lattices.doubtTube(feature, true);
        return turbine;
    }

    /** With the height (m) that its elevations give, or NaN. */
    Structure mast(GisProperties properties, double span, boolean pole) {
        double stated = properties.size(overall(properties, ColumnMeaning.HEIGHT, ColumnMeaning.TIP_HEIGHT));
        double height = Double.isNaN(stated) ? span : stated;
        boolean small = pole && !(height > TALLEST_POLE);
        double usualHeight = small ? POLE_HEIGHT : MAST_HEIGHT;
        double usualRadius = small ? POLE_RADIUS : MAST_RADIUS;
        double radius = properties.radius(ColumnMeaning.RADIUS, ColumnMeaning.BASE_DIAMETER);
        double top = properties.radius(ColumnMeaning.TOP_RADIUS, ColumnMeaning.TOP_DIAMETER);
        Set<String> marks = properties.marks();
        Stated feature = new StatedFeature(file, properties);
        if (Lattices.isOne(feature, !Double.isNaN(radius))) {
            LatticeMast lattice = Lattices.of(
                    feature,
                    Double.isNaN(height) ? usualHeight : height,
                    properties.tags().standsAlone());
            if (Double.isNaN(height) || marks.contains("height")) {
                lattice.getAssumed().add(0, "height");
            }
            return lattice;
        }
        BareCylinder mast = SceneFactory.eINSTANCE.createBareCylinder();
        mast.setHeight(Double.isNaN(height) ? usualHeight : height);
        if (!Double.isNaN(top)) {
            mast.setTopRadius(top);
        }
        double otherwise = Double.isNaN(top) ? usualRadius : top;
        mast.setRadius(Double.isNaN(radius) ? otherwise : radius);
        if (Double.isNaN(height) || marks.contains("height")) {
            mast.getAssumed().add("height");
        }
        if (Double.isNaN(radius) || marks.contains("base_radius")) {
            mast.getAssumed().add("radius");
        }
        if (Double.isNaN(top) || marks.contains("top_radius")) {
            mast.getAssumed().add("topRadius");
        }
        Materials.apply(feature, mast);
        Lattices.doubtTube(feature, false);
        return mast;
    }
}
