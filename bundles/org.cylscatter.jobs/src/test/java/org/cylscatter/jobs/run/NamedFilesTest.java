package org.cylscatter.jobs.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NamedFilesTest {
    @Test
    void aShapefileNamesItsParts(@TempDir Path folder) throws IOException {
        List<Path> parts = Stream.of("site.shp", "site.dbf", "site.PRJ")
                .map(folder::resolve)
                .toList();
        for (Path part : parts) {
            Files.writeString(part, "content");
        }
        Files.writeString(folder.resolve("other.dbf"), "content");
        assertEquals(parts.size(), NamedFiles.withAllNamed(parts.subList(0, 1)).size());
    }
}
