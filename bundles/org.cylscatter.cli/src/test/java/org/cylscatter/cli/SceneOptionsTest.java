package org.cylscatter.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.importers.SceneImport;
import org.cylscatter.jobs.Arguments;
import org.cylscatter.jobs.option.SceneOptions;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.scene.model.Structure;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SceneOptionsTest {
    private Shell shell;

    @BeforeEach
    void writeRegister(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        shell.write("all.csv", "id,lon,lat,NH,farm\nA,0.01,0,80,north\nB,0.02,0,80,south\nC,1,0,80,north\n");
    }

    @Test
    void cutsASiteOutOfARegister() {
        Shell.Result result = shell.run(
                "list @all.csv --near 0,0 --within 15km --where farm=north --column hub_height=NH --origin 0,0");
        assertEquals(2, result.lines().size(), result.err());
        String[] cells = result.lines().get(1).split(",", -1);
        assertEquals("A", cells[0]);
        assertEquals(6378137 * Math.toRadians(0.01), Double.parseDouble(cells[2]), 1e-3);
        assertEquals("80.0", cells[8]);
    }

    @Test
    void excludingMovesNothingElse() {
        List<String> all = shell.run("list @all.csv").lines();
        assertEquals(
                List.of(all.get(0), all.get(2)),
                shell.run("list @all.csv --exclude A --exclude C").lines());
    }

    @Test
    void excludesFromASceneInMemory() {
        Scene scene = SceneImport.onClassPath()
                .read(Path.of("../../examples/farm.csv"))
                .scene();
        List<Structure> all = List.copyOf(scene.getStructures());
        SceneOptions options = new SceneOptions(Arguments.of(
                "list",
                SceneOptions.PARAMETERS,
                Map.of("exclude", List.of(all.get(0).getId()))));
        options.applyTo(scene);
        assertEquals(all.subList(1, all.size()), List.copyOf(scene.getStructures()));
        InvalidInputException again = assertThrows(InvalidInputException.class, () -> options.applyTo(scene));
        assertEquals("unknown-id", again.findings().get(0).code());
    }

    @Test
    void savingInPlaceDropsNoComment(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("a.scene");
        Shell other = new Shell(folder);
        other.write("a.csv", "x,y,height,radius\n0,0,9,1\n");
        assertEquals(0, other.run("import @a.csv -o @a.scene").status());
        String annotated = Files.readString(file) + "<!-- surveyed -->\n";
        Files.writeString(file, annotated);
        assertEquals(
                1, other.run("import @a.scene -o @a.scene").said("XML comments").size());
        assertEquals(annotated, Files.readString(file));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--near 0,0|go together",
                "--near 0,0 --within 0|--within",
                "--origin 0,95|--origin",
                "--where farm!=north|COLUMN=VALUE",
                "--where park=north|'park'",
                "--exclude b|nearest ids are 'B'",
                "--exclude A --exclude B --exclude C|every structure",
                "--column hubb=NH|'hubb'",
                "--column hub=NH --column hub=id|twice"
            })
    void refuses(String options, String part) {
        Shell.Result result = shell.run("list @all.csv " + options);
        assertEquals(2, result.status());
        assertTrue(result.err().contains(part), result.err());
    }
}
