package org.cylscatter.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cylscatter.api.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Study files, read and written. */
class StudyFileTest {
    private static final JobRunner RUNNER = new StubRunner();
    private static final String RCS =
            "{study: rcs, scene: a.csv, frequency: 1GHz, polarization: V, bearing: 0, elevation: 0";

    @TempDir
    Path folder;

    private List<String> errors(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("s.yaml"), text);
        return assertThrows(InvalidInputException.class, () -> StudyFile.read(file, RUNNER)).findings().stream()
                .map(error -> error.code() + error.message().replace(file + ",", ""))
                .toList();
    }

    private static String sample() throws IOException {
        return Files.readString(Path.of("src/test/resources/studies/format-1.yaml"));
    }

    @Test
    void readsFormatOneWithItsTextAsTyped() throws IOException {
        StudyFile file = StudyFile.read(Files.writeString(folder.resolve("s.yaml"), sample()), RUNNER);
        List<Job> jobs = file.jobs();
        assertEquals("Format 1", file.title());
        assertEquals(9, jobs.size());
        assertEquals(
                Job.of("007", "vor", "farm.csv")
                        .withFolder(folder)
                        .with("frequency", "113MHz")
                        .with("beacon", "-2000,0,5")
                        .with("type", "doppler")
                        .with("orbit", "5000,300,36")
                        .with("no-coupling", "false")
                        .with("limit", "1.50"),
                jobs.get(0));
        assertEquals(
                Job.of("no, scene other/farm.csv, frequency 0.3GHz", "rcs", "other/farm.csv")
                        .withFolder(folder)
                        .with("frequency", "0.3GHz")
                        .with("polarization", "V")
                        .with("bearing", "0:360:1")
                        .with("elevation", "010")
                        .with("where", List.of("kind=a", "kind=b")),
                jobs.get(6));
        assertEquals("null, yaw 1e1", jobs.get(7).name());
        assertEquals(List.of("other/pattern.csv"), jobs.get(8).settings().get("tx-pattern"));
    }

    @Test
    void readsAFileFromWindowsOrAWebPage() throws IOException {
        Path file = Files.writeString(folder.resolve("s.yaml"), sample());
        List<Job> plain = StudyFile.read(file, RUNNER).jobs();
        String copied = "```yaml\n" + sample().replace("  ", "\u00A0\u00A0") + "```\n";
        Files.writeString(file, copied.replace("\n", "\r\n"), StandardCharsets.UTF_16);
        assertEquals(plain, StudyFile.read(file, RUNNER).jobs());
    }

    @Test
    void writesWhatItReadsBackWithPathsFromTheNewPlace() throws IOException {
        List<Job> jobs = StudyFile.read(Files.writeString(folder.resolve("s.yaml"), sample()), RUNNER)
                .jobs();
        Path same = folder.resolve("t.yaml");
        String title = "a: 'b' #c\n*d";
        StudyFile.of(title, jobs).write(same, RUNNER);
        assertEquals(jobs, StudyFile.read(same, RUNNER).jobs());
        assertEquals(title, StudyFile.read(same, RUNNER).title());

        Path moved = Files.createDirectory(folder.resolve("other")).resolve("t.yaml");
        StudyFile.of("", jobs).write(moved, RUNNER);
        Job link = StudyFile.read(moved, RUNNER).jobs().get(8);
        assertEquals("../farm.csv", link.scene());
        assertEquals(List.of("pattern.csv"), link.settings().get("tx-pattern"));

        assertThrows(InvalidInputException.class, () -> StudyFile.of("", List.of(link, link))
                .write(same, RUNNER));
        assertEquals(jobs, StudyFile.read(same, RUNNER).jobs());
    }

    @Test
    void tellsAllErrorsWithTheirLines() throws IOException {
        assertEquals(
                List.of(
                        "unknown-key line 2: 'titel' is no key of the file; did you mean 'title'?",
                        "unknown-key line 3: 'gruond' is no key that the studies of this file can share;"
                                + " did you mean 'ground'?",
                        "missing-value line 5: this study lacks 'frequency: F'; add it.",
                        "unknown-key line 6: 'frequncy' is no key of the study doppler; did you mean 'frequency'?",
                        "duplicate line 8: 'bearing' is also on line 7; keep one.",
                        "invalid-value line 9: 'rotors' is 'maybe'; write true or false.",
                        "missing-value line 10: 'rpm' has no value; give one, or remove the key.",
                        "invalid-value line 11: 'yaw' takes one value; to try several, list them under 'sweep'.",
                        "duplicate line 12: 'bearing' is swept, and also set on line 7; keep one."),
                errors(
                        """
                        format: 1
                        titel: x
                        defaults: {scene: a.csv, polarization: V, gruond: sea}
                        studies:
                          - study: doppler
                            frequncy: 1GHz
                            bearing: 0
                            bearing: 1
                            rotors: maybe
                            rpm:
                            yaw: [0, 90]
                            sweep: {bearing: [1]}
                        """));
    }

    @Test
    void refusesANewerFormatAndSaysNothingElse() throws IOException {
        List<String> errors = errors("format: 2\nstages: []\n");
        assertEquals(1, errors.size());
        assertTrue(errors.get(0).startsWith("newer-format line 1: this is a study file of format 2,"), errors.get(0));
    }

    @Test
    void refusesWhatIsHugeOrNoStudyFile() throws IOException {
        StringBuilder bomb = new StringBuilder("format: 1\na0: &a0 [x, x]\n");
        for (int i = 1; i < 60; i++) {
            bomb.append("a" + i + ": &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]\n");
        }
        String start = "format: 1\nstudies: [" + RCS;
        Map<String, String> codes = Map.of(
                bomb.toString(),
                "too-large",
                "[".repeat(100),
                "too-large",
                start + ", sweep: {yaw: 0:360:0.000001}}]",
                "too-large",
                start + ", sweep: {yaw: 0:100:1, rotor-angle: 0:100:1}}]",
                "too-large",
                start + ", sweep: {yaw: 0:100:0}}]",
                "invalid-value",
                start + ", sweep: {yaw: [1, 1]}}]",
                "duplicate",
                start + ", plot: a.png}]",
                "unknown-key",
                start + ", yaw: !include a}]",
                "malformed-file",
                "a: &a [*a]",
                "malformed-file",
                "",
                "malformed-file");
        for (Map.Entry<String, String> wrong : codes.entrySet()) {
            List<String> errors = errors(wrong.getKey());
            assertTrue(errors.size() == 1 && errors.get(0).startsWith(wrong.getValue()), wrong + ": " + errors);
        }
    }

    @Test
    void aStudyOverridesTheDefaultsAndTheLastKeyOfASweepChangesFastest() throws IOException {
        Path file = Files.writeString(
                folder.resolve("s.yaml"),
                """
                format: 1
                defaults: {study: rcs, scene: a.csv, frequency: 1GHz, yaw: 5, type: doppler}
                studies:
                  - {study: vor, frequency: 113MHz}
                  - sweep: {yaw: 90:0:-60, bearing: [1, 2]}
                """);
        List<Job> jobs = StudyFile.read(file, RUNNER).jobs();
        assertEquals(
                List.of(
                        "vor",
                        "rcs, yaw 90, bearing 1",
                        "rcs, yaw 90, bearing 2",
                        "rcs, yaw 30, bearing 1",
                        "rcs, yaw 30, bearing 2"),
                jobs.stream().map(Job::name).toList());
        assertEquals(
                Map.of("frequency", List.of("113MHz"), "yaw", List.of("5"), "type", List.of("doppler")),
                jobs.get(0).settings());
        assertEquals(
                Map.of("frequency", List.of("1GHz"), "yaw", List.of("30"), "bearing", List.of("2")),
                jobs.get(4).settings());
    }

    @Test
    void readsOnAfterATagABadMergeAndASecondDocument() throws IOException {
        assertEquals(
                List.of(
                        "malformed-file line 2: the tag !x means nothing here; write the value.",
                        "malformed-file line 3: << merges keys; give it the alias of a study.",
                        "ambiguous line 6: a second YAML document starts; give it its own file."),
                errors("format: !!int 1\ntitle: !x y\n<<: 1\nstudies: [" + RCS + "}]\n---\na: 1\n"));
    }
}
