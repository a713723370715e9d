package org.cylscatter.importers.internal.gis;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.cylscatter.importers.internal.draft.ColumnMeaning;
import org.cylscatter.importers.internal.draft.TurbineSizes;
import org.cylscatter.io.IoCodes;
import org.cylscatter.scene.SourceLines;
import org.cylscatter.scene.model.BareCylinder;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.scene.model.SceneFactory;
import org.cylscatter.scene.model.Turbine;
import org.cylscatter.scene.model.TurbineType;

/** Makes the shapes that the properties of features describe. Turbines of equal sizes share a type. */
final class GisShapes {
    private static final double MAST_HEIGHT = 50;
    private static final double MAST_RADIUS = 0.5;

    /** In metres. Blades clear the ground by more, so a height that leaves less is not that of the tip. */
    private static final double CLEARANCE = 10;

    private final Path file;
    private final Scene scene;
    private final Map<TurbineSizes, TurbineType> types = new HashMap<>();

    GisShapes(Path file, Scene scene) {
        this.file = file;
        this.scene = scene;
    }

    /** Whether the hub of a turbine rests on a bare "height", by which some mean the tip and others the hub. */
    static boolean restsOnHeight(GisProperties properties) {
        return properties.has(ColumnMeaning.HEIGHT)
                && !properties.has(ColumnMeaning.HUB_HEIGHT)
                && !properties.has(ColumnMeaning.TIP_HEIGHT);
    }

    Turbine turbine(GisProperties properties, long line) {
        double hub = properties.size(ColumnMeaning.HUB_HEIGHT);
        double rotor = properties.size(ColumnMeaning.ROTOR_DIAMETER);
        ColumnMeaning overall =
                properties.has(ColumnMeaning.TIP_HEIGHT) ? ColumnMeaning.TIP_HEIGHT : ColumnMeaning.HEIGHT;
        double tip = Double.isNaN(hub) || Double.isNaN(rotor) ? properties.size(overall) : Double.NaN;
        Set<String> marks = properties.marks();
        marks.remove("z");
        if (restsOnHeight(properties)) {
            marks.add("hub_height");
            if (tip < rotor + Math.min(CLEARANCE, rotor / 4)) {
                hub = tip;
            }
        } else if (tip < hub || tip <= rotor) {
            throw properties.error(
                    IoCodes.AMBIGUOUS, overall, "that is too low for the blades' tip, so give hub and rotor sizes");
        } else if (overall == ColumnMeaning.HEIGHT && Double.isNaN(rotor)) {
            // The height may be that of the nacelle, so the rotor that follows from it is no certainty.
            marks.add("rotor_diameter");
        }
        TurbineSizes sizes = new TurbineSizes(
                GisDraft.printable(properties.text(ColumnMeaning.MODEL)),
                hub,
                rotor,
                tip == hub ? Double.NaN : tip,
                properties.radius(ColumnMeaning.RADIUS, ColumnMeaning.BASE_DIAMETER),
                properties.radius(ColumnMeaning.TOP_RADIUS, ColumnMeaning.TOP_DIAMETER),
                marks);
        Turbine turbine = SceneFactory.eINSTANCE.createTurbine();
        turbine.setType(types.computeIfAbsent(sizes, absent -> {
            TurbineType type = sizes.toType();
            SourceLines.mark(type, file, line);
            scene.getTurbineTypes().add(type);
            return type;
        }));
        return turbine;
    }

    BareCylinder mast(GisProperties properties) {
        double height =
                properties.size(properties.has(ColumnMeaning.HEIGHT) ? ColumnMeaning.HEIGHT : ColumnMeaning.TIP_HEIGHT);
        double radius = properties.radius(ColumnMeaning.RADIUS, ColumnMeaning.BASE_DIAMETER);
        double top = properties.radius(ColumnMeaning.TOP_RADIUS, ColumnMeaning.TOP_DIAMETER);
        Set<String> marks = properties.marks();
        BareCylinder mast = SceneFactory.eINSTANCE.createBareCylinder();
        mast.setHeight(Double.isNaN(height) ? MAST_HEIGHT : height);
        if (!Double.isNaN(top)) {
            mast.setTopRadius(top);
        }
        double otherwise = Double.isNaN(top) ? MAST_RADIUS : top;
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
        return mast;
    }
}
