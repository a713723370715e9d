package org.cylscatter.importers.internal.terrain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Terrain;
import org.cylscatter.importers.TerrainFiles;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.scene.model.SceneFactory;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** Opens terrains in a folder, and keeps their warnings. */
abstract class TerrainFixture {
    final List<Finding> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    Terrain open(Path... files) {
        return TerrainFiles.of(List.of(files)).open(SceneFactory.eINSTANCE.createScene(), warnings::add);
    }

    Terrain openAt(double longitude, double latitude, Path... files) {
        return TerrainFiles.of(List.of(files)).open(sceneAt(longitude, latitude), warnings::add);
    }

    static Scene sceneAt(double longitude, double latitude) {
        Scene scene = SceneFactory.eINSTANCE.createScene();
        scene.setOrigin(SceneFactory.eINSTANCE.createOrigin());
        scene.getOrigin().setLongitudeDeg(longitude);
        scene.getOrigin().setLatitudeDeg(latitude);
        return scene;
    }

    /** A text file, whose lines are parted by slashes. */
    Path text(String name, String lines) throws IOException {
        return Files.writeString(folder.resolve(name), lines.replace('/', '\n'));
    }

    static void assertRefused(String code, String words, Executable reading) {
        Finding error =
                assertThrows(InvalidInputException.class, reading).findings().get(0);
        assertEquals(code, error.code(), error.message());
        assertTrue(error.message().contains(words), error.message());
    }
}
