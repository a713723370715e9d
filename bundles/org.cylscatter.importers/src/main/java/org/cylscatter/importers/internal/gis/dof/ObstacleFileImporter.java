package org.cylscatter.importers.internal.gis.dof;

import java.nio.file.Path;
import org.cylscatter.importers.ImportOptions;
import org.cylscatter.importers.Importer;
import org.cylscatter.importers.SceneDraft;

/** Recognises the FAA's Digital Obstacle File by a record, with or without the header above it. */
public final class ObstacleFileImporter implements Importer {
    @Override
    public String description() {
        return "an FAA Digital Obstacle File";
    }

    @Override
    public boolean recognizes(Path file, String start) {
        return start.lines().limit(30).anyMatch(ObstacleFileImporter::isRecord);
    }

    private static boolean isRecord(String line) {
        String text = line.stripLeading();
        return text.length() > 60
                && text.charAt(2) == '-'
                && text.matches("\\w\\w-\\w{6} [OU] .{20,26} \\d\\d \\d\\d \\d\\d\\.\\d\\d[NS] .*");
    }

    @Override
    public SceneDraft read(Path file, ImportOptions options) {
        return new ObstacleRecords(file, options).read();
    }
}
