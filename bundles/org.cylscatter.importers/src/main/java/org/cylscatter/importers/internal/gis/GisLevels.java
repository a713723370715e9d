package org.cylscatter.importers.internal.gis;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cylscatter.importers.GisCodes;
import org.cylscatter.importers.internal.draft.ColumnMeaning;
import org.cylscatter.io.IoCodes;
import org.cylscatter.scene.model.BareCylinder;
import org.cylscatter.scene.model.LatticeMast;
import org.cylscatter.scene.model.Structure;
import org.cylscatter.scene.model.Turbine;

/**
 * The elevations of a feature (m), each NaN if unknown. A bare "elevation" is the foot's in a layout, but the top's in
 * obstacle data, or beside a lower elevation of the ground.
 *
 * @param guessed whether they come from the third coordinate, which may be that of the hub or of a label
 */
record GisLevels(double foot, double top, boolean guessed) {
    /** In metres. Obstacle lists round each of their three figures. */
    private static final double ROUNDING = 2;

    private static final GisDraft.Doubt MISMATCH = new GisDraft.Doubt(
            GisCodes.HEIGHT_AMBIGUOUS,
            "structures have a top elevation that is not that of the ground plus their height, and it was not used",
            "Check the three values and their units.");

    /** With the third coordinate in metres. */
    static GisLevels of(GisProperties properties, double altitude) {
        boolean chosen = properties.isChosen(ColumnMeaning.Z);
        Map<Boolean, List<PropertyName>> byBare = properties.names(ColumnMeaning.Z).stream()
                .collect(Collectors.partitioningBy(name -> name.bareElevation() && !chosen));
        List<PropertyName> bareNames = byBare.getOrDefault(true, List.of());
        double foot = properties.length(ColumnMeaning.Z, byBare.getOrDefault(false, List.of()));
        double bare = properties.length(ColumnMeaning.Z, bareNames);
        double top = properties.length(ColumnMeaning.TOP_ELEVATION);
        boolean obstacle = properties.isObstacle();
        if (!Double.isNaN(bare)) {
            boolean topKnown = !Double.isNaN(top);
            if (Double.isNaN(foot) && (topKnown ? bare < top - ROUNDING : !obstacle)) {
                foot = bare;
                doubtIfAboveGround(properties, bareNames.get(0), topKnown);
            } else if (!topKnown && !(bare <= foot + ROUNDING)) {
                top = bare;
            } else if (bare < foot - ROUNDING) {
                throw properties.error(
                        IoCodes.AMBIGUOUS,
                        bareNames.get(0),
                        "that is below the ground, so choose the foot's elevation with --column z=NAME");
            }
        }
        if (top <= foot) {
            properties.doubts().add(MISMATCH);
            top = Double.NaN;
        }
        if (!Double.isNaN(foot) || !Double.isNaN(top)) {
            return new GisLevels(foot, top, false);
        }
        return obstacle && altitude != 0
                ? new GisLevels(Double.NaN, altitude, true)
                : new GisLevels(altitude, Double.NaN, true);
    }

    /** A height "above ground" beside an elevation is how obstacle lists speak, and some lists of masts too. */
    private static void doubtIfAboveGround(GisProperties properties, PropertyName elevation, boolean topKnown) {
        if (!topKnown
                && properties.names(ColumnMeaning.HEIGHT).stream()
                        .anyMatch(name -> PropertyName.letters(name.key()).contains("agl"))) {
            String key = GisDraft.printable(elevation.key());
            properties
                    .doubts()
                    .add(new GisDraft.Doubt(
                            GisCodes.HEIGHT_AMBIGUOUS,
                            "structures have their foot at '" + key + "', which in a list of obstacles is the top",
                            "If it is the top, give --column \"top_elevation=" + key + "\"."));
        }
    }

    /** The height (m) from foot to top, or NaN. */
    double height() {
        return Math.rint((top - foot) * 1e6) / 1e6;
    }

    /** Sets the elevation of a structure whose sizes are set. */
    void place(Structure structure, GisProperties properties) {
        double height = Double.NaN;
        boolean stated = properties.has(ColumnMeaning.HEIGHT) || properties.has(ColumnMeaning.TIP_HEIGHT);
        if (structure instanceof Turbine turbine && turbine.getType() != null) {
            height = turbine.getType().getHubHeight() + turbine.getType().getRotorDiameter() / 2;
            stated |= properties.has(ColumnMeaning.HUB_HEIGHT) && properties.has(ColumnMeaning.ROTOR_DIAMETER);
        } else if (structure instanceof BareCylinder mast) {
            height = mast.getHeight();
        } else if (structure instanceof LatticeMast mast) {
            height = mast.getHeight();
        }
        if (Math.abs(height() - height) > ROUNDING) {
            properties.doubts().add(MISMATCH);
        }
        // To a hundredth of a millimetre, since the parts of an assumed turbine are rounded.
        double z = Double.isNaN(foot) ? Math.rint((top - height) * 1e5) / 1e5 : foot;
        structure.setZ(Double.isNaN(z) ? 0 : z);
        boolean assumed = guessed || Double.isNaN(z) || Double.isNaN(foot) && !stated;
        if ((assumed || properties.marks().contains("z"))
                && !structure.getAssumed().contains("z")) {
            structure.getAssumed().add(0, "z");
        }
    }
}
