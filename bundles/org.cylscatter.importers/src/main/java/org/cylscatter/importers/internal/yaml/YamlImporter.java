package org.cylscatter.importers.internal.yaml;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.Set;
import org.cylscatter.importers.ImportOptions;
import org.cylscatter.importers.Importer;
import org.cylscatter.importers.SceneDraft;

/** Tells the YAML formats by their top-level keys. Recognition loads no parser. */
public final class YamlImporter implements Importer {
    private static final Set<String> SECTIONS =
            Set.of("layouts", "wind_farm", "components", "assembly", "airfoils", "layout", "turbine_types", "farm");

    @Override
    public String description() {
        return "a windIO, FUSED-Wake or FLORIS file in YAML";
    }

    @Override
    public boolean recognizes(Path file, String start) {
        String text = PastedYaml.clean(start).stripLeading();
        if (text.indexOf(':') < 0 || "<{[".indexOf(text.charAt(0)) >= 0) {
            return false;
        }
        boolean section = false;
        boolean sizes = false;
        int top = -1;
        for (Iterator<String> lines = PastedYaml.clean(start).lines().iterator(); lines.hasNext(); ) {
            String line = lines.next();
            String entry = line.stripLeading();
            if (entry.isEmpty() || "#%".indexOf(entry.charAt(0)) >= 0 || entry.startsWith("---")) {
                continue;
            }
            entry = entry.startsWith("-") ? entry.substring(1).stripLeading() : entry;
            int indent = line.length() - entry.length();
            top = top < 0 && !entry.isEmpty() ? indent : top;
            if (entry.isEmpty() || indent > top && section) {
                if (section) {
                    return true;
                }
                continue;
            }
            int colon = entry.indexOf(':');
            if (indent > top || colon < 0 && "]}.0123456789".indexOf(entry.charAt(0)) >= 0) {
                continue;
            }
            if (colon < 0) {
                return false; // a table's header, perhaps below a title that looks like a key
            }
            String key =
                    entry.substring(0, colon).replace("\"", "").replace("'", "").strip();
            String value = entry.substring(colon + 1).strip();
            if (SECTIONS.contains(key) && !value.isEmpty() && "![{*".indexOf(value.charAt(0)) >= 0) {
                return true;
            }
            section = SECTIONS.contains(key) && (value.isEmpty() || "#&".indexOf(value.charAt(0)) >= 0);
            sizes |= "hub_height".equals(key) || "rotor_diameter".equals(key) || "windIO_version".equals(key);
        }
        return section || sizes;
    }

    @Override
    public SceneDraft read(Path file, ImportOptions options) {
        YamlNode root = YamlFile.read(file);
        YamlDraft site = new YamlDraft(options.crs().orElse(null));
        if (root.isList() || root.has("layouts") || root.has("wind_farm")) {
            new WindIoPlant(site).read(root);
        } else if (root.has("layout")) {
            new FusedWakePlant(site).read(root);
        } else if (root.has("farm")) {
            new FlorisFarm(site).read(root.get("farm"));
        } else {
            site.define(root);
        }
        return site.finish(root);
    }
}
