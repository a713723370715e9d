package org.cylscatter.importers.internal.gis.geojson;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.cylscatter.importers.ImportOptions;
import org.cylscatter.importers.Importer;
import org.cylscatter.importers.SceneDraft;

/** Reads the points of GeoJSON, and of the JSON of the Overpass API. */
public final class GeoJsonImporter implements Importer {
    @Override
    public String description() {
        return "GeoJSON";
    }

    @Override
    public boolean recognizes(Path file, String start) {
        return start.stripLeading().startsWith("{")
                && Pattern.compile("\"type\"\\s*+:\\s*+\"Feature(Collection)?\"|\"(features|elements)\"\\s*+:\\s*+\\[")
                        .matcher(start)
                        .find();
    }

    @Override
    public SceneDraft read(Path file, ImportOptions options) {
        return new GeoJsonFeatures(file, options).read();
    }
}
