package org.cylscatter.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import org.cylscatter.example.host.model.Obstacle;
import org.cylscatter.example.host.model.Site;
import org.cylscatter.example.host.model.Spot;
import org.cylscatter.example.host.propagation.Phasor;
import org.cylscatter.example.host.propagation.Prediction;
import org.cylscatter.example.host.propagation.Prediction.Scattering;
import org.cylscatter.example.host.propagation.Predictor;
import org.cylscatter.example.host.propagation.Sites;
import org.cylscatter.workbench.runner.Ui;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example host's own field, and what the installed feature adds to it. */
class HostFieldTest {
    /** The r.m.s. field times the distance (V) of a short dipole that radiates the sample's 25 W. */
    private static final double VOLTS = Math.sqrt(29.9792458 * 1.5 * 25);

    @Test
    void theTwoRaysFollowTheFlatEarthFormulaThroughANull() throws IOException {
        Site site = Sites.sample();
        site.getObstacles().clear();
        site.setHill(null);
        place(site.getTransmitter(), 0, 0, 30);
        place(site.getRoute().getFrom(), 10_000, 0, 300);
        place(site.getRoute().getTo(), 40_000, 0, 300);
        Prediction result = predict(site);
        double k = 2 * Math.PI * 125e6 / 299_792_458;
        assertEquals(801, result.size());
        for (int i = 0; i < result.size(); i++) {
            double d = 10_000 + 37.5 * i;
            double envelope = 2 * VOLTS / d;
            double field = 1e-6 * Math.pow(10, result.twoRay().get(i).level() / 20);
            // The formula neglects terms of the order (300 m / d)^2.
            assertEquals(envelope * Math.abs(Math.cos(k * 30 * 300 / d)), field, 3e-3 * envelope, d + " m");
        }
    }

    @Test
    void theHostGetsTheFieldOfTheCommandLine(@TempDir Path folder) throws Exception {
        Site site = Sites.sample();
        site.setHill(null);
        Prediction result = predict(site);
        assertEquals(Scattering.INCLUDED, result.scattering());
        assertEquals(Set.copyOf(site.getObstacles()), result.echoes().fields().keySet());
        Files.writeString(
                folder.resolve("towers.csv"),
                """
                id,x,y,height,radius,top_radius
                A,900,-150,90,2.1,1.2
                B,1250,-60,90,2.1,1.2
                C,1600,30,110,2.4,1.4
                D,1950,120,110,2.4,1.4
                E,700,400,45,1,1
                """);
        // The host's direct signal lacks the dipole's near field, which is 1 / kr = 2e-4 of it at the nearest receiver.
        assertSameField(commandLine(folder, "scattered"), result.size(), result::scattered);
        assertSameField(commandLine(folder, "total"), result.size(), result::total);
    }

    /** The hill stands beyond the obstacles, so it can only act on the way back. */
    @Test
    void theHillShadesTheWayBack() throws IOException {
        Site site = Sites.sample();
        place(site.getRoute().getFrom(), 6000, 250, 30);
        place(site.getRoute().getTo(), 3000, 250, 30);
        Prediction shaded = predict(site);
        site.setHill(null);
        Prediction open = predict(site);
        double behind = 0;
        for (int i = 0; i < 200; i++) {
            behind += (open.scattered(i).level() - shaded.scattered(i).level()) / 200;
        }
        // An edge that stands 60 to 130 m over the rays, where the first Fresnel zone has a radius of 50 m, takes 15 dB
        // or more.
        assertTrue(behind > 15, behind + " dB");
        assertEquals(open.scattered(800), shaded.scattered(800));
    }

    @Test
    void aReceiverInsideAnObstacleHasNoLevelAndAWarning() throws IOException {
        Site site = Sites.sample();
        place(site.getRoute().getFrom(), 900, -150, 40);
        Prediction result = predict(site);
        assertTrue(Double.isNaN(result.total(0).level()));
        assertTrue(Double.isFinite(result.total(800).level()));
        assertTrue(result.echoes().doubtful().contains(0));
        assertTrue(
                result.echoes().warnings().toString().contains("inside"),
                result.echoes().warnings()::toString);
    }

    @Test
    void aRefusedSiteKeepsItsTwoRaysAndSaysWhy() throws IOException {
        Site site = Sites.sample();
        Obstacle second = site.getObstacles().get(1);
        place(second, 901, -150, second.getHeight());
        Prediction result = predict(site);
        assertEquals(Scattering.FAILED, result.scattering());
        assertEquals(result.twoRay().get(0), result.total(0));
        assertTrue(
                result.echoes().warnings().get(0).contains(second.getLabel()),
                result.echoes().warnings()::toString);
    }

    @Test
    void theMonitorCancels() throws IOException {
        Site site = Sites.sample();
        NullProgressMonitor monitor = new NullProgressMonitor() {
            @Override
            public void subTask(String name) {
                setCanceled(true);
            }
        };
        try (Predictor predictor = new Predictor(() -> {})) {
            assertThrows(OperationCanceledException.class, () -> predictor.predict(site, monitor));
        }
    }

    private static void assertSameField(List<Phasor> expected, int size, IntFunction<Phasor> actual) {
        assertEquals(expected.size(), size);
        double peak = 0;
        double error = 0;
        for (int i = 0; i < size; i++) {
            Phasor want = expected.get(i);
            Phasor got = actual.apply(i);
            peak = Math.max(peak, Math.hypot(want.re(), want.im()));
            error = Math.max(error, Math.hypot(want.re() - got.re(), want.im() - got.im()));
        }
        assertTrue(error < 1e-3 * peak, "The fields differ by " + error / peak + " of the peak");
    }

    /** Ez along the sample's route, scaled from the command line's dipole of 1 V to the sample's. */
    private static List<Phasor> commandLine(Path folder, String part) throws IOException, InterruptedException {
        Path launcher = Ui.projectRoot().resolve("releng/distribution/target/cylscatter/bin/cylscatter");
        List<String> command = new ArrayList<>(List.of("bash", launcher.toString(), "field", "towers.csv"));
        command.addAll(List.of("--frequency", "125MHz", "--ground", "pec", "--dipole", "0,0,15", "--axis", "0,0,1"));
        command.addAll(List.of("--line", "2500,-1000,120,7300,400,120,801", "--field", part, "-o", part + ".csv"));
        Path log = folder.resolve("log");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertTrue(process.waitFor(2, TimeUnit.MINUTES));
        } finally {
            process.destroy();
        }
        assertEquals(0, process.exitValue(), Files.readString(log));
        double scale = Math.sqrt(2) * VOLTS;
        return Files.readAllLines(folder.resolve(part + ".csv")).stream()
                .skip(1)
                .map(line -> line.split(","))
                .map(row -> new Phasor(scale * Double.parseDouble(row[7]), scale * Double.parseDouble(row[8])))
                .toList();
    }

    private static Prediction predict(Site site) {
        try (Predictor predictor = new Predictor(() -> {})) {
            return predictor.predict(site, new NullProgressMonitor());
        }
    }

    private static void place(Spot spot, double east, double north, double height) {
        spot.setEast(east);
        spot.setNorth(north);
        spot.setHeight(height);
    }
}
