package org.cylscatter.importers.internal.yaml;

import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cylscatter.scene.model.TurbineType;

/** Reads the farm of a FLORIS input file. */
final class FlorisFarm {
    private static final String UNKNOWN_TURBINE = "unknown-turbine";

    private record Size(double hub, double rotor) {}

    /** From the library that comes with FLORIS. Its releases differ, so these count as assumed. */
    private static final Map<String, Size> LIBRARY =
            Map.of("nrel_5MW", new Size(90, 125.88), "iea_10MW", new Size(119, 198), "iea_15MW", new Size(150, 242.24));

    private final YamlDraft site;
    private final Map<String, TurbineType> named = new HashMap<>();

    FlorisFarm(YamlDraft site) {
        this.site = site;
    }

    void read(YamlNode farm) {
        List<YamlNode> places = farm.get("layout_x").items();
        double[] x = farm.get("layout_x").numbers();
        double[] y = farm.get("layout_y").numbersFor(x.length, "layout_x");
        List<YamlNode> types = farm.get("turbine_type").oneOrMore();
        if (types.size() > 1) {
            farm.get("turbine_type").itemsFor(x.length, "layout_x");
        }
        for (int i = 0; i < x.length; i++) {
            TurbineType type = types.isEmpty()
                    ? site.assumedType("", Double.NaN, Double.NaN, farm)
                    : type(types.get(types.size() == 1 ? 0 : i), farm.get("turbine_library_path"));
            site.add(
                    YamlDraft.turbine(site.nextId(), type), new double[] {x[i], y[i], Double.NaN}, null, places.get(i));
        }
    }

    private TurbineType type(YamlNode entry, YamlNode folder) {
        if (!entry.isScalar()) {
            return site.type(entry);
        }
        return named.computeIfAbsent(entry.text().replaceAll("\\.yaml$", ""), name -> lookUp(name, entry, folder));
    }

    private TurbineType lookUp(String name, YamlNode entry, YamlNode folder) {
        if (folder.isGiven()) {
            String path = folder.text() + "/" + name + ".yaml";
            if (Files.exists(folder.file().locate(path, folder))) {
                return site.type(folder.file().include(path, folder));
            }
        }
        Size size = LIBRARY.get(name);
        if (size == null) {
            site.warnOnType(
                    entry,
                    UNKNOWN_TURBINE,
                    "the sizes of '" + name + "' are not known, so defaults stand in; write '!include " + name
                            + ".yaml' in its place, or give turbine_library_path.");
            return site.assumedType(name, Double.NaN, Double.NaN, entry);
        }
        return site.assumedType(name, size.hub(), size.rotor(), entry);
    }
}
