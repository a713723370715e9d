package org.cylscatter.importers.internal.gis.aixm;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.time.Instant;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.importers.ImportCodes;
import org.cylscatter.importers.ImportOptions;
import org.cylscatter.importers.Importer;
import org.cylscatter.importers.SceneDraft;
import org.cylscatter.importers.internal.gis.GisDraft;
import org.cylscatter.importers.internal.gis.XmlEvents;
import org.cylscatter.io.FileErrors;

/** Reads the {@code VerticalStructure} features of AIXM 5.1. */
public final class AixmImporter implements Importer {
    @Override
    public String description() {
        return "AIXM 5.1 obstacles";
    }

    @Override
    public boolean recognizes(Path file, String start) {
        return start.stripLeading().startsWith("<") && start.contains("www.aixm.aero/schema/5");
    }

    @Override
    public SceneDraft read(Path file, ImportOptions options) {
        GisDraft scene = new GisDraft(file, options);
        AixmSlices slices = new AixmSlices(file);
        try (Reader text = XmlEvents.open(file)) {
            XmlEvents.read(file, text, slices);
        } catch (IOException e) {
            throw FileErrors.unreadable(file, e);
        }
        if (slices.features().isEmpty()) {
            throw new InvalidInputException(Finding.error(
                    ImportCodes.NO_ROWS, file + " is AIXM with no VerticalStructure; give an obstacle data set."));
        }
        new AixmObstacles(file, scene, Instant.now()).add(slices.features());
        return scene.finish();
    }
}
