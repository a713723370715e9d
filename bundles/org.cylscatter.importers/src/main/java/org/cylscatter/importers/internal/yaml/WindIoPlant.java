package org.cylscatter.importers.internal.yaml;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.importers.ImportCodes;
import org.cylscatter.importers.internal.text.Phrases;
import org.cylscatter.io.IoCodes;
import org.cylscatter.scene.SceneCodes;
import org.cylscatter.scene.model.Structure;
import org.cylscatter.scene.model.TurbineType;
import org.jspecify.annotations.Nullable;

/** Reads windIO wind farms: one, a list of them, or those of a wind energy system. */
final class WindIoPlant {
    private static final String SEVERAL_LAYOUTS = "several-layouts";
    private static final int MAX_LAYOUTS = 1000;

    private final YamlDraft site;
    private final Set<String> earlierIds = new HashSet<>();
    private final List<Structure> renamed = new ArrayList<>();
    private int layoutCount;

    WindIoPlant(YamlDraft site) {
        this.site = site;
    }

    void read(YamlNode root) {
        for (YamlNode farm : (root.has("wind_farm") ? root.get("wind_farm") : root).oneOrMore()) {
            for (YamlNode layout : layouts(farm.get("layouts"))) {
                readLayout(layout, farm);
            }
            skipSubstations(farm);
        }
        site.warnOn(
                renamed,
                root,
                ImportCodes.RENAMED,
                left -> "turbines with an id that an earlier layout has are now " + Phrases.ids(left)
                        + ". Check that they are not the same turbines twice.");
    }

    private List<YamlNode> layouts(YamlNode layouts) {
        if (layouts.isList() && !layouts.items().isEmpty() || layouts.has("coordinates")) {
            List<YamlNode> all = layouts.oneOrMore();
            if (all.size() > 1) {
                site.warn(
                        layouts,
                        SEVERAL_LAYOUTS,
                        "all " + all.size() + " layouts of the farm are read as standing together; if they are"
                                + " alternatives, delete all but one.");
            }
            return all;
        }
        if (layouts.isList() || layouts.entries().isEmpty()) {
            throw layouts.error(IoCodes.MISSING_VALUE, "the farm has no layouts; give one with coordinates.");
        }
        List<String> others = new ArrayList<>(layouts.entries().keySet());
        String chosen = others.remove(Math.max(0, others.indexOf("initial_layout")));
        if (!others.isEmpty()) {
            site.warn(
                    layouts,
                    SEVERAL_LAYOUTS,
                    "only " + chosen + " is read, and not " + Phrases.some(others) + "; keep just the layout that you"
                            + " want, or make a list of those that stand together.");
        }
        return List.of(layouts.get(chosen));
    }

    private void readLayout(YamlNode layout, YamlNode farm) {
        if (++layoutCount > MAX_LAYOUTS) {
            throw layout.error(IoCodes.TOO_LARGE, "this is past the limit of 1000 layouts; split the file.");
        }
        YamlNode coordinates = layout.get("coordinates");
        double[] x = coordinates.get("x").numbers();
        double[] y = coordinates.get("y").numbersFor(x.length, "x");
        double[] z = coordinates.has("z") ? coordinates.get("z").numbersFor(x.length, "x") : null;
        String crs = crs(coordinates, layout, farm);
        List<YamlNode> places = coordinates.get("x").items();
        List<YamlNode> names = perTurbine(layout.first("turbine_identifiers", "identifiers"), x.length);
        List<YamlNode> keys = perTurbine(layout.get("turbine_types"), x.length);
        List<String> ids = new ArrayList<>();
        for (int i = 0; i < x.length; i++) {
            String given = names.isEmpty() ? site.nextId() : names.get(i).text();
            String id = earlierIds.contains(given) ? given + "_" + layoutCount : given;
            ids.add(id);
            TurbineType type = keys.isEmpty() ? onlyType(farm, layout) : type(farm, keys.get(i));
            double[] position = {x[i], y[i], z == null ? Double.NaN : z[i]};
            Structure turbine = YamlDraft.turbine(id, type);
            site.add(turbine, position, crs, places.get(i));
            if (!id.equals(given)) {
                renamed.add(turbine);
            }
        }
        earlierIds.addAll(ids);
    }

    private static List<YamlNode> perTurbine(YamlNode list, int count) {
        return list.isGiven() ? list.itemsFor(count, "x") : List.of();
    }

    private static @Nullable String crs(YamlNode... owners) {
        for (YamlNode owner : owners) {
            if (owner.has("crs")) {
                String crs = owner.get("crs").text();
                return crs.matches("\\d+") ? "EPSG:" + crs : crs;
            }
        }
        return null;
    }

    private TurbineType onlyType(YamlNode farm, YamlNode layout) {
        YamlNode types = farm.first("turbines", "turbine_types");
        if (!types.isGiven()) {
            return site.assumedType("", Double.NaN, Double.NaN, layout);
        }
        if (farm.has("turbines") && !types.isList()) {
            return site.type(types);
        }
        List<YamlNode> all =
                types.isList() ? types.items() : List.copyOf(types.entries().values());
        if (all.size() != 1) {
            throw layout.error(
                    IoCodes.AMBIGUOUS,
                    "the farm has " + all.size() + " types; give the layout turbine_types, one for each position.");
        }
        return site.type(all.get(0).resolved());
    }

    private TurbineType type(YamlNode farm, YamlNode key) {
        YamlNode types = farm.first("turbine_types", "turbines");
        String name = key.text();
        if (types.isList() && name.matches("\\d{1,9}") && Integer.parseInt(name) < types.length()) {
            return site.type(types.item(Integer.parseInt(name)));
        }
        if (types.has(name)) {
            return site.type(types.get(name));
        }
        if (!farm.has("turbine_types") && !types.isList() && "0".equals(name)) {
            return onlyType(farm, key);
        }
        throw key.error(SceneCodes.UNKNOWN_TYPE, "type '" + name + "' is not in the farm's turbine_types; add it.");
    }

    /** Substations are not needed, so that a fault in them must not fail the import. */
    private void skipSubstations(YamlNode farm) {
        List<String> names = new ArrayList<>();
        try {
            for (YamlNode entry : farm.get("electrical_substations").oneOrMore()) {
                YamlNode station = entry.has("electrical_substation") ? entry.get("electrical_substation") : entry;
                for (YamlNode x : station.get("coordinates", "x").oneOrMore()) {
                    names.add("x = " + x.text());
                }
            }
        } catch (InvalidInputException e) {
            names = List.of("not readable");
        }
        site.skip(farm, names, "of electrical_substations");
    }
}
