package org.cylscatter.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cylscatter.api.Vector3;
import org.cylscatter.cli.field.FieldCurve;
import org.cylscatter.cli.field.FieldGrid;
import org.cylscatter.cli.field.FieldPicture;
import org.cylscatter.cli.output.ResultOptions;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.scene.model.SceneFactory;
import org.cylscatter.studies.Raster;
import org.cylscatter.studies.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputOptionsTest {
    private static final String FIELD = "field @s.csv --frequency 100MHz --direction 1,0,0 --polarization V ";

    private final Path folder;
    private final Shell shell;

    OutputOptionsTest(@TempDir Path folder) throws IOException {
        this.folder = folder;
        shell = new Shell(folder);
        shell.write("s.csv", "id,x,y,height,radius\n\"=A \"\"1\"\"\",0,0,50,1\nB,30,40,50,1\n");
    }

    /** Every value of a JSON text, which must be valid, under the name of the member that holds it. */
    private static Map<String, List<String>> values(String json) throws IOException {
        Map<String, List<String>> values = new HashMap<>();
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            String name = "";
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == JsonToken.FIELD_NAME) {
                    name = parser.getText();
                } else if (token.isScalarValue()) {
                    values.computeIfAbsent(name, key -> new ArrayList<>()).add(parser.getText());
                }
            }
        }
        return values;
    }

    @Test
    void jsonHoldsTheCellsOfTheCsvAndTheWarnings() throws IOException {
        String command = FIELD + "--line 0,0,-1,0,0,9,9000";
        List<String> cells = shell.run(command).lines().stream()
                .skip(1)
                .flatMap(line -> Arrays.stream(line.split(",", -1)))
                .map(cell -> cell.isEmpty() ? "null" : cell)
                .toList();
        Map<String, List<String>> json =
                values(shell.run(command + " --format json").out());
        assertEquals(81_000, cells.size());
        assertEquals(cells, json.get("rows"));
        assertTrue(json.getOrDefault("code", List.of()).containsAll(List.of("probe", "below")));
    }

    @Test
    void everySceneCommandDrawsAPlanAndKeepsNames() throws IOException {
        for (String command : List.of("list @s.csv", "import @s.csv -o @s.scene", "export @s.csv --origin 8,55")) {
            Shell.Result result = shell.run(command + " --format json --plot @p.svg");
            assertEquals(0, result.status(), result.err());
            assertTrue(values(result.out()).values().stream().anyMatch(list -> list.contains("=A \"1\"")), command);
            assertTrue(Files.readString(folder.resolve("p.svg")).contains(">=A \"1\"</text>"), command);
            Files.delete(folder.resolve("p.svg"));
        }
    }

    @Test
    void wrongOutputsAreRefusedBeforeTheComputation() throws IOException {
        for (String wrong : List.of(
                "--grid 0,0,1 --plot @p.jpg",
                "--grid 0,0,1 --plot @missing/p.png -o @t.csv",
                "--grid 0,0,1 --plot @p.png -o @missing/t.csv",
                "--grid 0,0,1 --plot @p.png -o @./p.png",
                "--grid 0,0,1 --format xml",
                "--grid 0:1:1,0:1:1,0:1:1 --plot @p.png")) {
            assertEquals(2, shell.run(FIELD + wrong).status(), wrong);
        }
        assertEquals(List.of(), shell.best.problems);
        assertEquals(List.of("s.csv"), shell.files());
    }

    @Test
    void aFailedRunLeavesAnEarlierPicture() throws IOException {
        Path earlier = shell.write("p.png", "earlier");
        shell.best.onBatch = () -> {
            throw new IllegalStateException();
        };
        assertEquals(1, shell.run(FIELD + "--grid 0,0,1 --plot @p.png").status());
        assertEquals("earlier", Files.readString(earlier));
        assertEquals(List.of("p.png", "s.csv"), shell.files());
    }

    @Test
    void aLongCurveKeepsItsExtremesInBoundedMemory() {
        FieldCurve curve = new FieldCurve(FieldCurve.Abscissa.DISTANCE);
        for (int i = 0; i < 100_000; i++) {
            curve.add(new Vector3(2.0 * i, 0, 0), i == 777 ? 9 : i == 99_999 ? -9 : Math.sin(i));
        }
        Series series = curve.chart("").series().get(0);
        assertTrue(series.size() <= 2 * FieldCurve.MAX_BINS);
        assertEquals(
                List.of(1554.0, 199_998.0),
                IntStream.range(0, series.size())
                        .filter(i -> Math.abs(series.y(i)) == 9)
                        .mapToObj(series::x)
                        .toList());
    }

    @Test
    void aGridPutsEachLevelWhereItsPointIs() {
        Scene scene = SceneFactory.eINSTANCE.createScene();
        FieldPicture picture = FieldGrid.of("5,0:2999:1,30:10:-10", scene);
        for (int i = 0; i < 9000; i++) {
            picture.add(new Vector3(0, 0, 0), i == 6000 + 301 ? 1 : 0);
        }
        Raster raster = picture.chart("").raster().orElseThrow();
        assertEquals(1000, raster.columns());
        assertArrayEquals(new double[] {301, 10, 1}, new double[] {raster.x(100), raster.y(2), raster.value(100, 2)});
    }

    @Test
    void figuresAreRoundedForPeople() {
        assertEquals(
                List.of("0", "0.1235", "-47.69", "1300000001", "20", "1.235e-9"),
                DoubleStream.of(0, 0.123456, -47.6899, 1_300_000_001.2, 20, 1.23456e-9)
                        .mapToObj(ResultOptions::rounded)
                        .toList());
    }
}
