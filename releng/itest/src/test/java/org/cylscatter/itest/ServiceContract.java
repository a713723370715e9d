package org.cylscatter.itest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cylscatter.api.ComplexVector3;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Execution;
import org.cylscatter.api.FieldQuery;
import org.cylscatter.api.Fields;
import org.cylscatter.api.PlaneWave;
import org.cylscatter.api.Points;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.PreparedScene;
import org.cylscatter.api.Problem;
import org.cylscatter.api.RadiusProfile;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.api.Solution;
import org.cylscatter.api.Vector3;
import org.cylscatter.importers.ImportOptions;
import org.cylscatter.importers.SceneImport;
import org.cylscatter.mapping.MappedScene;
import org.cylscatter.mapping.SceneMapping;
import org.cylscatter.pipeline.Job;
import org.cylscatter.pipeline.JobRunner;
import org.cylscatter.plot.Plotter;
import org.cylscatter.scene.SceneFiles;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.scene.model.SceneFactory;
import org.cylscatter.studies.Chart;
import org.cylscatter.studies.CompareStudy;
import org.cylscatter.studies.DopplerStudy;
import org.cylscatter.studies.LinkStudy;
import org.cylscatter.studies.MapStudy;
import org.cylscatter.studies.PathStudy;
import org.cylscatter.studies.RcsSetup;
import org.cylscatter.studies.RcsStudy;
import org.cylscatter.studies.Series;
import org.cylscatter.studies.Study;
import org.cylscatter.studies.StudyResult;
import org.cylscatter.studies.VorStudy;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What must hold wherever the services run. */
abstract class ServiceContract {
    /** The wavelength is 1 m. */
    private static final double FREQUENCY = 299_792_458;

    private static final double K = 2 * Math.PI;
    private static final Vector3 EAST = new Vector3(1, 0, 0);

    abstract ScattererModel model(String name);

    abstract SceneImport importer();

    abstract SceneMapping mapping();

    abstract <T extends Study<?>> T study(Class<T> kind);

    abstract Plotter plotter();

    abstract JobRunner runner();

    @Test
    void everyStudyIsFound() {
        for (Class<? extends Study<?>> kind : List.of(
                VorStudy.class,
                RcsStudy.class,
                LinkStudy.class,
                MapStudy.class,
                DopplerStudy.class,
                PathStudy.class,
                CompareStudy.class)) {
            assertInstanceOf(kind, study(kind));
        }
    }

    @Test
    void everyModelOfFiniteBodiesGivesTheBroadsideEcho() {
        Problem problem =
                Problem.of(List.of(Cylinder.upright("A", Vector3.ZERO, RadiusProfile.straight(8, 1))), FREQUENCY);
        for (String name : List.of("sliced", "uniform", "po", "fullwave")) {
            StudyResult result = study(RcsStudy.class)
                    .run(model(name), problem, RcsSetup.of(Polarization.V, 270), Execution.defaults());
            // k R L^2 leaves out the ends, whose share of the field is of the order of 1 / (kL) = 0.2 dB.
            assertEquals(10 * Math.log10(K * 8 * 8), result.table().numbers("rcs_dbsm")[0], 0.5, name);
        }
    }

    @Test
    void aJobFindsTheServicesThatItNeeds(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("tower.csv"), "id,x,y,height,radius\nT,0,0,100,8\n");
        Job job = Job.of("echo", "rcs", "tower.csv")
                .withFolder(folder)
                .with("frequency", "299792458Hz")
                .with("polarization", "V")
                .with("bearing", "270");
        StudyResult result = runner().run(job, Execution.defaults());
        assertEquals(10 * Math.log10(K * 8 * 100 * 100), result.table().numbers("rcs_dbsm")[0], 0.05);
    }

    @Test
    void aPlainDiagnosticianSeesTheRulesOfScenes() {
        Scene scene = SceneFactory.eINSTANCE.createScene();
        scene.setOrigin(SceneFactory.eINSTANCE.createOrigin());
        scene.getOrigin().setLongitudeDeg(8);
        scene.getOrigin().setLatitudeDeg(91);
        List<Diagnostic> found = Diagnostician.INSTANCE.validate(scene).getChildren();
        assertEquals(1, found.size());
        assertTrue(found.get(0).getMessage().startsWith("[invalid-value] Origin"));
    }

    @Test
    void thePlotterDrawsBothFormats() {
        Chart chart = Chart.of(Chart.Layout.CARTESIAN, "Ramp", "x (m)", "y (m)")
                .withSeries(Series.line("ramp", new double[] {0, 1}, new double[] {0, 1}));
        ByteBuffer png = ByteBuffer.wrap(plotter().png(chart, 640, 480));
        // The width and the height in a PNG file's header.
        assertEquals(List.of(640, 480), List.of(png.getInt(16), png.getInt(20)));
        assertTrue(plotter().svg(chart, 640, 480).contains("Ramp"));
    }

    @Test
    void tangentialTotalFieldVanishesOnCoupledCylinders() {
        List<Cylinder> pair = List.of(
                Cylinder.upright("A", Vector3.ZERO, RadiusProfile.straight(30, 0.8)),
                Cylinder.upright("B", new Vector3(2, 1, 0), RadiusProfile.straight(30, 0.5)));
        PreparedScene scene =
                model("infinite").prepare(Problem.of(pair, FREQUENCY).withTolerance(1e-8));
        for (Polarization polarization : Polarization.values()) {
            Solution solution = scene.solve(PlaneWave.of(new Vector3(1, 0.3, -0.4), polarization));
            for (int i = 0; i < 12; i++) {
                Vector3 normal = new Vector3(Math.cos(i), Math.sin(i), 0);
                Vector3 point = normal.times(0.8 + 1e-10).plus(new Vector3(0, 0, 10));
                ComplexVector3 e =
                        solution.fields(Points.of(point), FieldQuery.TOTAL).electric(0);
                assertEquals(0, e.cross(normal).norm(), 1e-6, polarization + " at " + point);
            }
        }
    }

    @Test
    void anImportedTowerHasTheEchoOfPhysicalOptics(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(folder.resolve("tower.csv"), "id,x,y,height,radius\nT,0,0,100,8\n");
        Path saved = folder.resolve("tower.scene");
        SceneFiles.save(importer().read(table).scene(), saved);
        Scene scene = importer().read(saved).scene();
        MappedScene mapped = mapping().map(scene);
        Solution solution = model("uniform")
                .prepare(Problem.of(mapped.cylinders(), FREQUENCY))
                .solve(PlaneWave.of(EAST, Polarization.V));

        double range = 1e7;
        Map<EObject, Fields> fields = mapped.fieldsByObject(
                solution, Points.of(new Vector3(-range, 0, 50)), FieldQuery.SCATTERED, Execution.defaults());
        double amplitude =
                range * fields.get(scene.getStructures().get(0)).electric(0).norm();
        // The broadside cross section is k R L^2, to the order of 1 / (kR)^2 = 4e-4.
        assertEquals(1, 4 * Math.PI * amplitude * amplitude / (K * 8 * 100 * 100), 2e-3);
    }

    @Test
    void mapCoordinatesAreLaidOutAtTrueDistances(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(
                folder.resolve("utm.csv"), "id,x,y,height,radius\nS,500000,6000000,50,1\nN,500000,6000999.6,50,1\n");
        Scene scene = importer()
                .read(List.of(table), ImportOptions.defaults().withCrs("EPSG:32632"))
                .scene();
        List<Cylinder> masts = mapping().map(scene).cylinders();
        // On its central meridian UTM points to true north and has the scale 0.9996.
        Vector3 offset = masts.get(1).foot().minus(masts.get(0).foot());
        assertEquals(0, offset.x(), 1e-3);
        assertEquals(1000, offset.y(), 1e-3);
    }
}
