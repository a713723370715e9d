package org.cylscatter.importers.internal.gis.layer;

import java.nio.file.Path;
import java.util.List;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.importers.ImportOptions;
import org.cylscatter.importers.Importer;
import org.cylscatter.importers.SceneDraft;
import org.cylscatter.importers.internal.gis.GisDraft;
import org.cylscatter.io.IoCodes;

/** Reads the points of a GeoPackage. SQLite is loaded only when there is one to read. */
public final class GeoPackageImporter implements Importer {
    @Override
    public String description() {
        return "a GeoPackage";
    }

    @Override
    public boolean recognizes(Path file, String start) {
        return start.startsWith("SQLite format 3\0");
    }

    @Override
    public SceneDraft read(Path file, ImportOptions options) {
        for (String journal : List.of("-wal", "-journal")) {
            if (file.resolveSibling(file.getFileName() + journal).toFile().length() > 0) {
                throw new InvalidInputException(Finding.error(
                        IoCodes.UNREADABLE_FILE,
                        file + " has changes in its " + journal
                                + " file that are not saved into it; close it in the GIS, or open and close"
                                + " it there."));
            }
        }
        GisDraft draft = new GisDraft(file, options, "record");
        GeoPackage.read(file, options, draft);
        return draft.finish();
    }
}
