package org.cylscatter.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cylscatter.api.Execution;
import org.cylscatter.pipeline.Job;
import org.cylscatter.pipeline.JobRunner;
import org.cylscatter.studies.StudyResult;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ordinary studies that would mislead if they ended as plainly kept, each beside one that is sound. */
class VerdictsTest {
    private static final String VOR = "vor @tower.csv --model sliced --frequency 113MHz --type conventional ";
    private static final String BEACON = "--beacon 0,0,5 --ground medium-dry-ground ";
    private static final String RCS = " --model sliced --ground none --polarization V --bearing 90 ";
    private static final Pattern FINDING = Pattern.compile("(?m)^(?:warning|error) \\[([a-z-]+)]");
    private static final Pattern REASON = Pattern.compile("The limit is unproven \\(([a-z-]+)\\)");

    private Shell shell;

    @BeforeEach
    void writeScenes(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        String tapered = "id,x,y,z,height,radius,top_radius\n";
        shell.write("tower.csv", tapered + "A,1500,0,0,100,2.7,1.5\n");
        shell.write("high.csv", tapered + "A,1500,0,300,100,2.7,1.5\n");
        shell.write("uneven.csv", tapered + "A,1500,0,560,100,2.7,1.5\nB,1900,300,566,100,2.7,1.5\n");
        shell.write("straight.csv", "id,x,y,z,height,radius\nA,0,0,0,100,2\n");
        shell.write("pair.csv", "id,x,y,z,height,radius\nA,0,0,0,80,2\nB,0.05765,400,0,80,2\n");
        shell.write("mast.csv", "id,x,y,z,height,radius\nM,0,0,0,40,0.5\nT,2000,100,0,90,2\n");
        shell.write("register.csv", "id,lon,lat,hub_height,rotor_diameter\nA,6.2132,50.186,93,93\n");
        shell.write("texas.csv", "id,lon,lat,z,height,radius\nA,-98.4,31,0,90,2\n");
        shell.write(
                "rotors.csv",
                "id,x,y,z,hub_height,rotor_diameter,radius,top_radius\n"
                        + "Crossed,0,0,0,100,130,2.7,1.5\nAside,0,900,0,100,130,2.7,1.5\n");
        shell.write(
                "lattice.scene",
                """
                <scene:Scene xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:scene="urn:cylscatter:scene:1">
                <structures xsi:type="scene:LatticeMast" id="L" x="500" y="0" z="0"
                    height="6" width="1.5" legCount="3" legRadius="0.03"/></scene:Scene>""");
        shell.write(
                "dish.csv", "azimuth,gain\n-180,-10\n-90,-10\n-20,0\n-4,20\n-1,34\n0,37\n1,34\n4,20\n20,0\n90,-10\n");
        shell.write("losses.csv", "azimuth,gain\n0,0\n20,12\n40,40\n110,40\n180,40\n250,40\n320,40\n340,12\n");
        shell.write(
                "linear.csv", "azimuth,gain\n0,1\n20,0.5\n40,0.1\n110,0.02\n180,0.01\n250,0.02\n320,0.1\n340,0.5\n");
    }

    private static String link(String scene, String frequency, String from, String to) {
        return "link @" + scene + ".csv --model sliced --frequency " + frequency + " --transmitter=" + from
                + " --receiver=" + to + " ";
    }

    private static List<String> all(Pattern pattern, Shell.Result result) {
        return pattern.matcher(result.err())
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static double figure(Shell.Result result, String name) {
        return Double.parseDouble(result.said(name + " = ").get(0).substring(name.length() + 3));
    }

    private Shell.Result unproven(String command, String reason) {
        Shell.Result result = shell.run(command + " --strict");
        assertEquals(4, result.status(), result.err());
        assertEquals(reason, all(REASON, result).get(0), result.err());
        return result;
    }

    private Shell.Result kept(String command, String... warnings) {
        Shell.Result result = shell.run(command + " --strict");
        assertEquals(1, result.said("The limit is kept").size(), result.err());
        assertEquals(List.of(warnings), all(FINDING, result), result.err());
        assertEquals(0, result.status());
        return result;
    }

    private void warns(String command, String code) {
        Shell.Result result = shell.run(command);
        assertTrue(all(FINDING, result).contains(code), result.err());
    }

    @Test
    void anUnprovenLimitHasAStatusOfItsOwnOnlyOnRequest() {
        String command = VOR + "--beacon 0,0,5 --orbit 20km,900,720 --limit 3 --format json";
        unproven(command, "no-ground");
        Shell.Result lenient = shell.run(command);
        assertEquals(0, lenient.status());
        assertTrue(lenient.out().contains("\"limit_exceeded\":false,\n\"verdict\":\"unproven\""), lenient.out());
        assertTrue(lenient.out().contains("\"verdict_reasons\":[\n{\"code\":\"no-ground\""), lenient.out());
        kept(command + " --ground medium-dry-ground");
        assertEquals(
                3,
                shell.run(command.replace("--limit 3", "--limit 0.1") + " --strict")
                        .status());
    }

    @Test
    void aPathThroughARotorIsUnprovenInEveryPose() {
        String through =
                link("rotors", "600MHz", "-2000,0,135", "2000,0,135") + "--polarization V --ground none --limit 12";
        assertEquals(
                1,
                unproven(through, "rotor-echo")
                        .said("[rotor-in-path] The path or its second Fresnel zone runs through the space that"
                                + " the rotor of 'Crossed' sweeps")
                        .size());
        assertEquals(3, shell.run(through + " --yaw 90 --rotor-angle 60").status());
        unproven(through + " --yaw 90 --rotor-angle 30", "rotor-echo");
        kept(
                link("rotors", "600MHz", "-2000,-400,60", "2000,-400,60") + "--polarization V --ground none --limit 10",
                "assumed-values");
    }

    @Test
    void aStatedPoseSettlesTheRotors() {
        String command =
                link("rotors", "300MHz", "-2000,-300,60", "2000,-300,60") + "--polarization V --ground none --limit 17";
        unproven(command, "rotor-echo");
        unproven(command + " --rotors", "rotor-echo");
        Shell.Result posed = shell.run(command + " --yaw 45 --rotor-angle 20");
        assertFalse(all(REASON, posed).contains("rotor-echo"), posed.err());
        assertTrue(all(FINDING, posed).contains("rotor-pose"), posed.err());
    }

    @Test
    void theEarthsBulgeIsEstimated() {
        String options = "--polarization V --ground none --limit 20";
        Shell.Result flat = unproven(link("straight", "7.5GHz", "-20000,0,120", "20000,0,120") + options, "flat-earth");
        // The bulge is d² / 2a = 23.5 m, by which the path may as well be lowered.
        double lowered = figure(
                shell.run(link("straight", "7.5GHz", "-20000,0,96.46", "20000,0,96.46") + options), "least_ci_db");
        assertEquals(
                1,
                flat.said(String.format(Locale.ROOT, "to about %.1f dB", lowered))
                        .size(),
                flat.err());
        unproven(VOR + BEACON + "--orbit 40NM,3000ft,360 --limit 2", "flat-earth");
    }

    @Test
    void nothingIsProvenBeyondTheHorizon() {
        // From 5 m and 300 m the horizons are 9.2 km and 71.4 km away.
        Shell.Result result = unproven(VOR + BEACON + "--radial 45,80km:81km:1km,300 --limit 45", "beyond-horizon");
        assertEquals(
                List.of(false, true),
                result.lines().stream()
                        .skip(1)
                        .map(row -> row.contains("beyond-horizon"))
                        .toList());
        unproven(
                link("straight", "150MHz", "-25000,900,30", "25000,900,30") + "--polarization V --ground sea --limit 0",
                "beyond-horizon");
        warns(
                "map @straight.csv --model sliced --frequency 113MHz --loop 0,900,5 --ground pec --x 60km:61km:1km"
                        + " --y 0:1:1 --z 20",
                "beyond-horizon");
    }

    @Test
    void aCarrierInANullIsWarnedOf() {
        // Two rays cancel where 2 h h' / d is a wavelength.
        String options = "--polarization H --ground sea --limit 20";
        warns(link("straight", "450MHz", "-2000,300,30", "2000,300,44.4") + options, "weak-direct");
        kept(link("straight", "450MHz", "-2000,300,30", "2000,300,22") + options);
        unproven(VOR + "--beacon 0,0,10 --ground pec --radial 200,5km:9km:2km,900 --limit 20", "weak-direct");
    }

    @Test
    void aPatternHoldsOnlyAsAGainAndFarAway() {
        String options = "--polarization V --ground none --limit 10 --exclude T --tx-pattern @";
        unproven(link("mast", "7.5GHz", "-25,2,20", "5000,2,20") + options + "dish.csv", "near-antenna");
        kept(link("mast", "7.5GHz", "-250,30,20", "2000,30,20") + options + "dish.csv");
        unproven(
                link("mast", "7.5GHz", "0,500,20", "5,500,20") + options + "dish.csv --rx-pattern @dish.csv",
                "near-antenna");
        for (String wrong : List.of("losses.csv", "linear.csv")) {
            warns(link("mast", "450MHz", "-3000,800,30", "2000,800,30") + options + wrong, "pattern-not-gain");
            String source =
                    " @straight.csv --model sliced --frequency 113MHz --antenna -900,0,20 --power 1 --polarization"
                            + " V --pattern @"
                            + wrong;
            warns("field" + source + " --grid 900,0,20", "pattern-not-gain");
            warns("map" + source + " --x 900 --y 0", "pattern-not-gain");
        }
        unproven(link("mast", "450MHz", "-3000,800,30", "2000,800,30") + options + "linear.csv", "pattern-not-gain");
    }

    @Test
    void anAntennaCanStandOnItsOwnMast() {
        String command = link("mast", "450MHz", "0,0,41", "4000,-300,30") + "--polarization V --ground none --limit 15";
        assertEquals(2, shell.run(command).status());
        kept(command + " --exclude M");
    }

    @Test
    void heightsOnAnotherDatumAreCaught() {
        String high = VOR.replace("tower", "high") + "--ground none --orbit 20km,1000,360 --limit 5 --beacon 0,0,";
        unproven(high + "5", "below-scene");
        kept(high + "305");
        String register = VOR.replace("tower", "register") + "--ground medium-dry-ground --limit 30 ";
        unproven(register + "--beacon 6.17E,50.186N,565 --orbit 20km,1300,360", "above-scene");
        Shell.Result buried = shell.run(register + "--beacon 6.17E,50.186N,565 --orbit 20km,1460 --ground-level 560");
        assertEquals(2, buried.status());
        assertTrue(all(FINDING, buried).contains("buried"), buried.err());
        kept(register + "--beacon 6.17E,50.186N,5 --orbit 20km,900,360", "assumed-values");
    }

    @Test
    void onlyTheWrongGroundLevelIsWarnedOf() {
        String command =
                VOR.replace("tower", "uneven") + "--beacon 0,0,565 --ground wet-ground --orbit 20km,1460,720 --limit 5";
        warns(command, "ground-too-low");
        unproven(command + " --ground-level 555", "ground-too-low");
        kept(command + " --ground-level 560");
    }

    @Test
    void aBeaconOnTheWrongSideOfTheEarthProvesNothing() {
        String command = VOR.replace("tower", "texas") + "--ground wet-ground --orbit 20km,900,360 --limit 3 --beacon ";
        assertEquals(4, shell.run(command + "98.43E,31N,5 --strict").status());
        kept(command + "98.43W,31N,5");
    }

    @Test
    void aLatticeOfAssumedMembersNeedsMoreMargin() {
        String command = VOR.replace("tower.csv", "lattice.scene") + BEACON + "--orbit 20km,900,90 --limit ";
        Shell.Result wide = shell.run(command + "20 --strict");
        assertEquals(0, wide.status(), wide.err());
        double peak = Double.parseDouble(
                all(Pattern.compile("peak_error_deg = (\\S+)"), wide).get(0));
        unproven(command + 2 * peak, "assumed-bracing");
    }

    @Test
    void theAdvisedSweepMeetsTheFlash() {
        String command = "rcs @tower.csv --frequency 2.8GHz" + RCS + "--limit 40";
        Shell.Result level = unproven(command, "missed-flash");
        assertEquals(Math.toDegrees(Math.atan(1.2 / 100)), figure(level, "flash_elevation_deg"), 1e-4);
        Matcher advice = Pattern.compile("(--elevation=\\S+)\\.").matcher(level.err());
        assertTrue(advice.find());
        Shell.Result swept = shell.run(command + " " + advice.group(1));
        assertEquals(3, swept.status());
        assertEquals(60.8, figure(swept, "peak_rcs_dbsm"), 0.3);
        kept(command + " --elevation 3");
        // Here the foot is too wide for the ends to be solved.
        kept(command.replace("2.8GHz", "3GHz") + " --elevation 3", "rims-dominate");
    }

    @Test
    void aChanceCancellationIsNotSafe() {
        String command = "rcs @pair.csv --frequency 1.3GHz" + RCS + "--elevation 0 --limit ";
        unproven(command + "45", "chance-phase");
        kept(command + "64");
        // A lone tower's side lobes have nulls too, here the eighth: sin(elevation) = 8 λ / 2L.
        unproven("rcs @straight.csv --frequency 299792458Hz" + RCS + "--elevation 2.2924 --limit 10", "missed-flash");
    }

    @Test
    void aCrossSectionSaysFromWhereItHolds() {
        Shell.Result result = shell.run("rcs @straight.csv --frequency 2.8GHz" + RCS);
        assertEquals(2 * 100 * 100 * 2.8e9 / 299_792_458, figure(result, "far_field_range_m"), 1);
    }

    @Test
    void aComparisonWithAnInexactReferenceIsUnproven() {
        String command =
                "compare @straight.csv --frequency 30MHz --direction 1,0,0 --polarization V --model sliced --line"
                        + " 9000,0,50,9000,90,50,2 --limit 200% --reference ";
        unproven(command + "po", "inexact-reference");
        assertEquals(0, shell.run(command + "fullwave --strict").status());
    }

    @Test
    void theReportGivesTheDoubtAndThePlace() throws IOException {
        Path file = shell.write(
                "s.yaml",
                """
                format: 1
                studies:
                  - {study: vor, scene: register.csv, model: sliced, frequency: 113MHz, type: doppler,
                     beacon: [-3000, 0, 5], orbit: "20km,900,90", limit: 3}
                """);
        for (int run = 0; run < 2; run++) {
            Shell.Result result = shell.run("run @s.yaml -o @out --strict");
            assertEquals(4, result.status(), result.err());
            assertTrue(result.lines().get(1).endsWith(",unproven"), result.out());
        }
        String report = Files.readString(file.resolveSibling("out/report.html"));
        for (String words : List.of(
                "The limit is unproven in 1 of the 1 part",
                "<b>Name one, such as --ground",
                "longitude 6.213200° and latitude 50.186000°")) {
            assertTrue(report.contains(words), words);
        }
        assertEquals(0, shell.run("run @s.yaml -o @out").status());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "vor --beacon 0,900,5 --type doppler --orbit 5km,300,4",
                "rcs --polarization V --bearing 0",
                "rcs --polarization V --bearing 0:20:10 --elevation 0:1:1 --by-structure",
                "link --transmitter 0,900,30 --receiver 900,90,30 --polarization V",
                "map --loop 0,900,5 --x 100:200:100 --y 100:200:100",
                "doppler --polarization V --bearing 90 --rpm 12",
                "compare --loop 0,900,5 --line 900,0,20,900,0,80,2 --reference po",
                "compare --loop 0,900,5 --grid 900:910:10,0:10:10,20 --reference po"
            })
    void aWrongTableOrChartIsRefusedBeforeAnySolveWithTheRightNames(String study) throws IOException {
        String command = study.replaceFirst(" ", " @register.csv --frequency 30MHz ");
        Shell.Result refused = shell.run(command + " --table t --chart c --plot @c.svg --model other");
        assertEquals(2, refused.status());
        assertEquals(List.of(), shell.other.problems);
        String[] words = command.split(" --");
        Job job = Job.of("job", words[0].split(" ")[0], "register.csv")
                .withFolder(shell.write("empty", "").getParent())
                .with("model", "sliced");
        for (String option : Arrays.copyOfRange(words, 1, words.length)) {
            job = job.with(option.split(" ")[0], option.contains(" ") ? option.split(" ")[1] : "true");
        }
        StudyResult result = JobRunner.onClassPath().run(job, Execution.defaults());
        assertEquals(
                1,
                refused.said("table 't'; choose one of "
                                + String.join(", ", result.tables().keySet()) + ".")
                        .size(),
                refused.err());
        assertEquals(
                1,
                refused.said("chart 'c'; choose one of "
                                + String.join(", ", result.charts().keySet()) + ".")
                        .size(),
                refused.err());
    }
}
