package org.cylscatter.pipeline;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.io.IoCodes;
import org.cylscatter.scene.model.BareCylinder;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.scene.model.SceneFactory;
import org.cylscatter.studies.Chart;
import org.cylscatter.studies.StudyResult;
import org.cylscatter.studies.Table;

/** Studies with no physics. A scene's file has an id on each line, and the one figure counts them. */
final class StubRunner implements JobRunner {
    private record Key(String key, String label, boolean required, boolean repeatable) implements Setting {
        Key(String key, String label) {
            this(key, label, false, false);
        }

        @Override
        public String help() {
            return "ground".equals(key) ? "Default: none." : "Help on " + key + ".";
        }

        @Override
        public boolean flag() {
            return label.isEmpty();
        }

        @Override
        public boolean file() {
            return "FILE".equals(label);
        }
    }

    private record Inputs(List<String> files, Scene scene) implements JobInputs {}

    private static final List<Setting> SHARED = List.of(
            new Key("frequency", "F", true, false),
            new Key("ground", "KIND"),
            new Key("limit", "N"),
            new Key("no-coupling", ""),
            new Key("rotors", ""),
            new Key("yaw", "DEG"),
            new Key("rotor-angle", "DEG"),
            new Key("where", "TEST", false, true));
    private static final Setting POLARIZATION = new Key("polarization", "P");
    private static final Setting BEARING = new Key("bearing", "DEG");
    private static final Map<String, List<Setting>> OWN = Map.of(
            "vor", List.of(new Key("beacon", "X,Y,Z"), new Key("type", "TYPE"), new Key("orbit", "R,Z,N")),
            "rcs", List.of(POLARIZATION, BEARING, new Key("elevation", "DEG")),
            "doppler", List.of(POLARIZATION, BEARING, new Key("rpm", "N")),
            "link",
                    List.of(
                            new Key("transmitter", "X,Y,Z"),
                            new Key("receiver", "X,Y,Z"),
                            new Key("tx-pattern", "FILE")));

    /** What a test makes of each plain result. */
    BiFunction<Job, StudyResult, StudyResult> finish = (job, result) -> result;

    @Override
    public List<String> kinds() {
        return OWN.keySet().stream().sorted().toList();
    }

    @Override
    public List<Setting> settings(String kind) {
        return Stream.concat(SHARED.stream(), OWN.get(kind).stream()).toList();
    }

    @Override
    public JobInputs check(Job job) {
        Scene scene = SceneFactory.eINSTANCE.createScene();
        check(job, scene);
        for (String id : ids(job)) {
            BareCylinder cylinder = SceneFactory.eINSTANCE.createBareCylinder();
            cylinder.setId(id);
            cylinder.setX(0);
            cylinder.setY(0);
            cylinder.setHeight(10);
            cylinder.setRadius(1);
            scene.getStructures().add(cylinder);
        }
        List<String> named = job.settings().getOrDefault("tx-pattern", List.of());
        return new Inputs(Stream.concat(Stream.of(job.scene()), named.stream()).toList(), scene);
    }

    @Override
    public void check(Job job, Scene scene) {
        if (List.of("X").equals(job.settings().get("polarization"))) {
            throw new InvalidInputException(Finding.error(Codes.INVALID_VALUE, "--polarization: 'X' is wrong."));
        }
    }

    private static List<String> ids(Job job) {
        try {
            return Files.readAllLines(job.folder().resolve(job.scene()));
        } catch (IOException e) {
            throw new InvalidInputException(Finding.error(IoCodes.UNREADABLE_FILE, "Cannot read " + job.scene() + "."));
        }
    }

    @Override
    public StudyResult run(Job job, Execution execution) {
        execution.checkCancelled();
        List<String> ids = ids(job);
        return finish.apply(
                job,
                StudyResult.of("Echo of " + ids.get(0), "structures", Table.EMPTY.withTexts("id", ids))
                        .withFigure("count", ids.size())
                        .withChart("echo", Chart.of(Chart.Layout.CARTESIAN, "Chart of " + ids.get(0), "x", "y")));
    }

    @Override
    public StudyResult run(Job job, Scene scene, Execution execution) {
        throw new UnsupportedOperationException("A study file names its scenes by their files.");
    }

    @Override
    public byte[] csv(Table table) {
        return table.texts("id").stream()
                .collect(Collectors.joining("\n", "id\n", "\n"))
                .getBytes(StandardCharsets.UTF_8);
    }
}
