package org.cylscatter.importers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Terrain;
import org.cylscatter.importers.internal.text.Phrases;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.scene.model.Structure;
import org.cylscatter.scene.model.Turbine;
import org.cylscatter.scene.model.WireStructure;

/**
 * Stands a scene's structures on a terrain.
 *
 * @since 1.2
 */
public final class Footing {
    /** Warning: a structure's stated z lies far from the ground under it. */
    public static final String OFF_TERRAIN = "off-terrain";

    /** Warning: the terrain lies well below sea level, so it may give the sea's floor in place of its surface. */
    public static final String SEA_FLOOR = "sea-floor";

    /** In metres. A survey and a good elevation model differ by less. */
    private static final double FAR = 5;

    /** In metres. The deepest polders lie at -7. */
    private static final double DEEP = -10;

    /** In metres. Under a monopile, which stands in water, so little depth is telling. */
    private static final double SHALLOW = -2;

    private Footing() {}

    /**
     * Gives each structure whose z is unset or assumed that of the ground, which then counts as stated. Its heights
     * still count from its foot. A turbine on a monopile goes no lower than 0, since its z is that of the water.
     *
     * @return the warnings, which a second call repeats
     * @throws InvalidInputException if the ground under a structure is not known; the scene is then unchanged
     */
    public static List<Finding> stand(Scene scene, Terrain terrain) {
        List<Structure> structures = scene.getStructures();
        double[] grounds = grounds(structures, terrain);
        Map<String, Double> off = new LinkedHashMap<>();
        Map<String, Double> sunk = new LinkedHashMap<>();
        for (int i = 0; i < grounds.length; i++) {
            Structure structure = structures.get(i);
            boolean offshore = structure instanceof Turbine turbine
                    && turbine.getType() != null
                    && !turbine.getType().getMonopile().isEmpty();
            if (structure.getAssumed().removeIf("z"::equals) || !structure.isSetZ()) {
                structure.setZ(offshore ? Math.max(0, grounds[i]) : grounds[i]);
            }
            boolean atSea = grounds[i] < (offshore ? SHALLOW : DEEP);
            if (atSea) {
                sunk.put(String.valueOf(structure.getId()), grounds[i]);
            }
            if (Math.abs(structure.getZ() - grounds[i]) > FAR && !(atSea && Math.abs(structure.getZ()) <= FAR)) {
                off.put(String.valueOf(structure.getId()), structure.getZ() - grounds[i]);
            }
        }
        List<Finding> warnings = new ArrayList<>();
        if (!off.isEmpty()) {
            boolean wires = structures.stream()
                    .anyMatch(each -> each instanceof WireStructure && off.containsKey(each.getId()));
            warnings.add(Finding.warning(
                            OFF_TERRAIN,
                            "The stated z of " + off.size() + " of " + grounds.length
                                    + " structures lies far above (+) or below (-) the terrain: " + listed(off)
                                    + ". It is used as stated. Check that both count from sea level and in metres,"
                                    + " or leave z out to take it from the ground."
                                    + (wires
                                            ? " In a table of wires, call the columns z1_agl and z2_agl for that."
                                            : ""))
                    .about(List.copyOf(off.keySet())));
        }
        if (!sunk.isEmpty()) {
            warnings.add(seaFloor("The terrain lies below sea level under " + listed(sunk) + ".")
                    .about(List.copyOf(sunk.keySet())));
        }
        return List.copyOf(warnings);
    }

    /**
     * The warning that is due if the terrain under an antenna or a receiver may be the sea's floor.
     *
     * @param name what stands there, for the message
     * @param ground the terrain's z (m)
     */
    public static Optional<Finding> checkGround(String name, double ground) {
        return ground < DEEP
                ? Optional.of(seaFloor(String.format(
                        Locale.ROOT, "%s: the terrain under a position lies at z = %.1f m.", name, ground)))
                : Optional.empty();
    }

    private static Finding seaFloor(String fact) {
        return Finding.warning(
                SEA_FLOOR,
                fact
                        + " If that is the sea's floor, the waves are wrongly reflected there and not on the water;"
                        + " raise it with gdal_calc.py -A FILE --calc \"maximum(A,0)\" --outfile surface.tif.");
    }

    private static double[] grounds(List<Structure> structures, Terrain terrain) {
        List<Structure> lost = structures.stream()
                .filter(each -> terrain.findHeight(each.getX(), each.getY()).isEmpty())
                .toList();
        try {
            return structures.stream()
                    .mapToDouble(each -> terrain.heightAt(each.getX(), each.getY()))
                    .toArray();
        } catch (InvalidInputException e) {
            Finding first = e.findings().get(0);
            throw new InvalidInputException(Finding.error(
                            first.code(), "The ground under " + Phrases.ids(lost) + " is not known. " + first.message())
                    .about(lost.stream()
                            .map(each -> String.valueOf(each.getId()))
                            .toList()));
        }
    }

    /** The largest first, since only some are named. */
    private static String listed(Map<String, Double> metres) {
        return Phrases.some(metres.entrySet().stream()
                .sorted(Comparator.comparingDouble(entry -> -Math.abs(entry.getValue())))
                .map(entry -> String.format(Locale.ROOT, "%s (%+.1f m)", entry.getKey(), entry.getValue()))
                .toList());
    }
}
