package org.example.consumer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.Problem;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.api.ScattererModels;
import org.cylscatter.importers.SceneImport;
import org.cylscatter.mapping.SceneMapping;
import org.cylscatter.pipeline.Job;
import org.cylscatter.pipeline.JobRunner;
import org.cylscatter.plot.Plotter;
import org.cylscatter.studies.Chart;
import org.cylscatter.studies.RcsSetup;
import org.cylscatter.studies.RcsStudy;
import org.cylscatter.studies.Study;
import org.cylscatter.studies.StudyResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The services round the models, from a file to a picture. */
class ServicesTest {
    private static final double COATED_DBSM = Mast.BROADSIDE_DBSM + 20 * Math.log10(0.5);

    @TempDir
    Path folder;

    private static StudyResult crossSection(ScattererModel model, Problem problem) {
        return Study.onClassPath(RcsStudy.class)
                .run(model, problem, RcsSetup.of(Polarization.V, 0, 45, 90), Execution.defaults());
    }

    private static double level(StudyResult result) {
        return result.table().numbers("rcs_dbsm")[0];
    }

    private static List<Cylinder> cylindersOf(Path file) {
        return SceneMapping.onClassPath()
                .map(SceneImport.onClassPath().read(file).scene())
                .cylinders();
    }

    private Job job() throws IOException {
        return Job.of("mast", "rcs", Mast.writeTable(folder).toString())
                .with("frequency", "1GHz")
                .with("polarization", "V")
                .with("bearing", "90");
    }

    @Test
    void anImportedMastHasItsOpticalCrossSection() throws IOException {
        Problem problem = Problem.of(cylindersOf(Mast.writeTable(folder)), Mast.FREQUENCY);
        assertEquals(
                Mast.BROADSIDE_DBSM, level(crossSection(ScattererModels.named("sliced"), problem)), Mast.TOLERANCE_DB);
    }

    @Test
    void degreesOfLongitudeBecomeMetresAlongTheEquator() throws IOException {
        List<Cylinder> masts = cylindersOf(Files.writeString(
                folder.resolve("equator.csv"),
                "id,longitude,latitude,z,height,radius\nA,10,0,0,50,2\nB,10.01,0,0,50,2\n"));
        double equatorialRadius = 6_378_137;
        assertEquals(
                equatorialRadius * Math.toRadians(0.01),
                masts.get(1).foot().x() - masts.get(0).foot().x(),
                0.01);
    }

    @Test
    void aChartIsDrawnInBothFormats() throws IOException {
        Chart chart =
                crossSection(ScattererModels.named("po"), Mast.alone()).charts().get("bearing");
        BufferedImage picture =
                ImageIO.read(new ByteArrayInputStream(Plotter.onClassPath().png(chart, 800, 600)));
        assertEquals(List.of(800, 600), List.of(picture.getWidth(), picture.getHeight()));
        assertTrue(Plotter.onClassPath().svg(chart, 800, 600).contains("<svg"));
    }

    @Test
    void aJobGivesTheOpticalCrossSectionAsCsv() throws IOException {
        JobRunner runner = JobRunner.onClassPath();
        StudyResult result = runner.run(job(), Execution.defaults());
        List<String> lines = new String(runner.csv(result.table()), StandardCharsets.UTF_8)
                .lines()
                .toList();
        assertEquals("rcs_dbsm", lines.get(0).split(",")[2]);
        assertEquals(Mast.BROADSIDE_DBSM, Double.parseDouble(lines.get(1).split(",")[2]), Mast.TOLERANCE_DB);
    }

    @Test
    void aStudyRunsOurOwnModel() {
        assertEquals(COATED_DBSM, level(crossSection(new CoatedModel(), Mast.alone())), Mast.TOLERANCE_DB);
    }

    @Test
    void aJobFindsOurOwnModelByItsName() throws IOException {
        StudyResult result = JobRunner.onClassPath().run(job().with("model", "coated"), Execution.defaults());
        assertEquals(COATED_DBSM, level(result), Mast.TOLERANCE_DB);
    }
}
