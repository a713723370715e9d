package org.cylscatter.importers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.scene.GeoPosition;
import org.cylscatter.scene.StructureSummary;
import org.junit.jupiter.api.io.TempDir;

/** Imports a file whose name tells nothing of its format. */
abstract class GisFixture {
    ImportOptions options = ImportOptions.defaults();
    List<Finding> warnings = List.of();

    @TempDir
    Path folder;

    List<StructureSummary> read(String text) {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    List<StructureSummary> read(byte[] content) {
        try {
            Path file = Files.write(folder.resolve("site"), content);
            ImportedScene imported = SceneImport.onClassPath().read(List.of(file), options);
            warnings = imported.warnings();
            return StructureSummary.of(imported.scene());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What one importer finds, before it is placed. */
    List<StructureSummary> draft(Importer importer, String text) {
        try {
            Path file = Files.writeString(folder.resolve("site"), text);
            return StructureSummary.of(importer.read(file, options).scene());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void assertWarned(String code, String part) {
        assertTrue(
                warnings.stream()
                        .anyMatch(each ->
                                each.code().equals(code) && each.message().contains(part)),
                warnings.toString());
    }

    void assertRefused(String text, String code, String part) {
        assertRefused(text.getBytes(StandardCharsets.UTF_8), code, part);
    }

    void assertRefused(byte[] content, String code, String part) {
        Finding error = assertThrows(InvalidInputException.class, () -> read(content))
                .findings()
                .get(0);
        assertEquals(code, error.code(), error.message());
        assertTrue(error.message().contains(part), error.message());
    }

    static void assertAt(double longitude, double latitude, StructureSummary structure) {
        GeoPosition place = structure.place().orElseThrow();
        assertEquals(longitude, place.longitudeDeg(), 1e-8);
        assertEquals(latitude, place.latitudeDeg(), 1e-8);
    }

    static List<String> names(List<StructureSummary> structures) {
        return structures.stream().map(each -> each.id() + " " + each.kind()).toList();
    }
}
