package org.cylscatter.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cylscatter.api.Execution;
import org.cylscatter.api.ScattererModels;
import org.cylscatter.cli.paper.PaperCase;
import org.cylscatter.cli.paper.PaperHarmonics;
import org.cylscatter.studies.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PaperCommandTest {
    @Test
    void thickCylinderHasThePublishedError(@TempDir Path folder) throws IOException {
        Shell shell = new Shell(folder);
        Shell.Result result = shell.run("paper -o @ --only thick");
        assertEquals(0, result.status(), result.err());
        assertTrue(result.out().startsWith("configuration,published_db,po_db,uniform_db,sliced_db,"), result.out());
        String[] row = result.lines().get(1).split(",", -1);
        assertEquals(-23, Double.parseDouble(row[3]), 0.5);
        assertTrue(Double.parseDouble(row[2]) > Double.parseDouble(row[3]), "Physical optics is worse, as published");
        assertEquals(
                List.of(
                        "delta.csv",
                        "thick-error.png",
                        "thick-field.png",
                        "thick-line.png",
                        "thick-meridian.png",
                        "thick.csv"),
                shell.files());
    }

    @Test
    void harmonicsOfOneCylinderAreTheSeriesCoefficients() {
        Table table = PaperHarmonics.of(
                        ScattererModels.named("infinite"),
                        PaperCase.all().get(0).cylinders(),
                        Execution.defaults())
                .table();
        double[] moduli = table.numbers("C1");
        // The modulus of J_n / H_n at 6 pi, from SciPy, for n = 0, -7 and 20.
        assertArrayEquals(
                new double[] {0.70240898, 0.49771452, 0.24490914},
                new double[] {moduli[30], moduli[23], moduli[50]},
                1e-5);
    }

    @Test
    void unknownPartIsRefusedBeforeAnythingIsWritten(@TempDir Path folder) throws IOException {
        Shell shell = new Shell(folder);
        Shell.Result result = shell.run("paper -o @out --only thick,thin");
        assertEquals(2, result.status());
        assertEquals(1, result.said("'thin'").size(), result.err());
        assertEquals(List.of(), shell.files());
    }
}
