package org.cylscatter.pipeline.internal.report;

import static org.cylscatter.pipeline.internal.report.Html.tag;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cylscatter.pipeline.Job;
import org.cylscatter.pipeline.JobRunner;
import org.cylscatter.pipeline.Setting;
import org.cylscatter.pipeline.internal.report.FinishedRun.Done;
import org.cylscatter.pipeline.internal.resources.Resources;
import org.cylscatter.studies.Verdict;

/** Writes a run as one page that runs no script and fetches nothing. */
public final class ReportPage {

    private static final String LIMIT = "limit";
    private static final List<String> ASSUMPTIONS = List.of(
            "Every structure is made of round, perfectly conducting cylinders.",
            "The ground, where a part names one, is of one material. It is flat, except in parts that set earth,"
                    + " k-factor"
                    + " or terrain; there, waves keep to the vertical plane of each path. Buildings, trees and"
                    + " ducts are not modelled.",
            "A turbine is its tower alone, except in a Doppler study and in parts that set rotors, yaw or rotor-angle."
                    + " There, nacelles and blades are uncoupled metal cylinders, and the levels are an estimate.",
            "A limit is kept only if the result stays within it after an allowance for all that the study left out,"
                    + " assumed or sampled.",
            "Lengths are metres; x is east, y north and z up. Bearings count clockwise from north.");

    private final FinishedRun run;
    private final JobRunner runner;
    private final Writer page;
    private final Map<String, List<Setting>> settings = new HashMap<>();

    private ReportPage(FinishedRun run, JobRunner runner, Writer page) {
        this.run = run;
        this.runner = runner;
        this.page = page;
    }

    public static void write(FinishedRun run, JobRunner runner, OutputStream out) throws IOException {
        Writer page = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        new ReportPage(run, runner, page).write();
        page.flush();
    }

    private void add(Html... pieces) throws IOException {
        for (Html piece : pieces) {
            page.append(piece.toString()).append('\n');
        }
    }

    private void write() throws IOException {
        String title = run.title();
        add(
                Html.trusted(
                        """
                        <!DOCTYPE html>
                        <html lang="en"><head><meta charset="utf-8">
                        <meta http-equiv="Content-Security-Policy"
                          content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
                        <meta name="viewport" content="width=device-width, initial-scale=1">"""),
                tag("title", title),
                tag("style", Html.trusted(Resources.text("report.css"))),
                Html.trusted("</head><body>"),
                tag("h1", title),
                note("Computed by cylscatter " + run.version() + ". Numbers are rounded here; the tables beside"
                        + " this report hold every digit."));
        verdict();
        overview();
        inputs();
        assumptions();
        for (int i = 0; i < run.done().size(); i++) {
            part(run.done().get(i), i + 1);
        }
        add(Html.trusted("</body></html>"));
    }

    private static Html note(String text) {
        return tag("p class=\"note\"", text);
    }

    private static Html verdict(Done one) {
        Verdict.Kind kind = one.result().verdict();
        return tag("span class=\"" + kind.word() + "\"", kind == Verdict.Kind.NONE ? "none set" : kind.word());
    }

    private long count(Verdict.Kind kind) {
        return run.done().stream().filter(one -> one.result().verdict() == kind).count();
    }

    private void verdict() throws IOException {
        int parts = run.done().size();
        long limited = parts - count(Verdict.Kind.NONE);
        long warned = run.done().stream()
                .filter(one -> !one.result().warnings().isEmpty())
                .count();
        String counts = Stream.of(Verdict.Kind.EXCEEDED, Verdict.Kind.UNPROVEN, Verdict.Kind.KEPT)
                .filter(kind -> count(kind) > 0)
                .map(kind -> kind.word() + " in " + count(kind))
                .collect(Collectors.joining(", "));
        String text = limited == 0
                ? "No limit is set."
                : "The limit is " + counts + " of the " + limited + (limited == 1 ? " part" : " parts") + " with one.";
        add(tag(
                "p class=\"verdict " + run.verdict().word() + "\"",
                text,
                " Parts with warnings: " + warned + " of " + parts + "."));
    }

    /** A part's verdict in words, with what would settle it. */
    private static Html reasons(PartResult result) {
        Html summary = tag("p class=\"verdict " + result.verdict().word() + "\"", result.summary());
        return result.reasons().isEmpty()
                ? summary
                : tag(
                        "div",
                        summary,
                        Html.list(result.reasons().stream()
                                .map(doubt -> tag("span", doubt.reason(), " ", tag("b", doubt.cure())))
                                .toList()));
    }

    /** A table for each study, so that the parts of a sweep can be compared. */
    private void overview() throws IOException {
        add(tag("h2", "Results"));
        Map<String, List<Done>> studies = new LinkedHashMap<>();
        run.done().forEach(one -> studies.computeIfAbsent(one.part().part().study(), name -> new ArrayList<>())
                .add(one));
        int number = 0;
        for (Map.Entry<String, List<Done>> study : studies.entrySet()) {
            // A page has room for few columns; each part's section has all its figures.
            List<String> figures = study.getValue().stream()
                    .flatMap(one -> one.result().figures().keySet().stream())
                    .distinct()
                    .limit(4)
                    .toList();
            List<List<Object>> rows = new ArrayList<>();
            for (Done one : study.getValue()) {
                number++;
                List<Object> row = new ArrayList<>();
                row.add(tag(
                        "a href=\"#part-" + number + "\"",
                        number,
                        ". ",
                        one.job().name()));
                figures.forEach(name -> row.add(one.result().figures().getOrDefault(name, Double.NaN)));
                row.add(verdict(one));
                row.add(one.result().warnings().size());
                rows.add(row);
            }
            List<String> headings = new ArrayList<>(List.of("part", LIMIT, "warnings"));
            headings.addAll(1, figures);
            add(tag("h3", study.getKey()), Html.table(headings, rows));
        }
    }

    private void inputs() throws IOException {
        List<List<Object>> rows = new ArrayList<>();
        run.inputs().forEach((file, checksum) -> rows.add(List.of(file, tag("code", checksum))));
        add(tag("h2", "Inputs"), Html.table(List.of("file", "SHA-256"), rows));
    }

    private void assumptions() throws IOException {
        add(
                tag("h2", "Assumptions"),
                Html.list(ASSUMPTIONS.stream().map(text -> tag("span", text)).toList()));
        for (Map.Entry<String, SceneSummary> scene : run.scenes().entrySet()) {

            String files = run.done().stream()
                    .filter(one -> one.part().scene().equals(scene.getKey()))
                    .map(one -> one.job().scene())
                    .distinct()
                    .collect(Collectors.joining(", "));
            add(
                    tag("h3", "Scene ", sceneNumber(scene.getKey()), ": ", files),
                    tag("p", scene.getValue().place()),
                    scene.getValue().table(),
                    note(scene.getValue().remark()));
        }
    }

    private int sceneNumber(String checksum) {
        return List.copyOf(run.scenes().keySet()).indexOf(checksum) + 1;
    }

    private void part(Done one, int number) throws IOException {
        PartResult result = one.result();
        List<List<Object>> figures = new ArrayList<>();
        result.figures().forEach((name, value) -> figures.add(List.of(name, value)));
        add(
                Html.trusted("<section id=\"part-" + number + "\">"),
                tag("h2", number, ". ", one.job().name()),
                tag("p", result.title(), "."),
                reasons(result),
                Html.table(List.of("figure", "value"), figures),
                tag("h3", "Warnings"),
                result.warnings().isEmpty()
                        ? tag("p", "None.")
                        : Html.list(result.warnings().stream()
                                .map(warning ->
                                        tag("span", tag("code", "[", warning.code(), "]"), " ", warning.message()))
                                .toList()));
        for (Map.Entry<String, String> picture : result.pictures().entrySet()) {
            add(Html.picture(Files.readAllBytes(run.file(one, picture.getKey())), picture.getValue()));
        }
        List<Map<String, Object>> ranked = result.structures();
        if (!ranked.isEmpty()) {
            add(
                    tag(
                            "h3",
                            "Structures, ranked",
                            ranked.size() < PartResult.MOST_RANKED ? "" : ": the first " + ranked.size()),
                    Html.table(
                            List.copyOf(ranked.get(0).keySet()),
                            ranked.stream()
                                    .map(row -> List.copyOf(row.values()))
                                    .toList()));
        }
        settings(one);
        add(
                note("Tables in the folder " + one.part().folder() + ": " + String.join(", ", result.tables()) + "."),
                Html.trusted("</section>"));
    }

    private void settings(Done one) throws IOException {
        Job job = one.job();
        List<List<Object>> rows = new ArrayList<>();
        rows.add(List.of("study", job.kind(), ""));
        if (!job.scene().isEmpty()) {
            int scene = sceneNumber(one.part().scene());
            rows.add(List.of(
                    "scene", job.scene(), scene == 0 ? "It gives only the plane." : "Scene " + scene + " above."));
        }
        List<List<Object>> unset = new ArrayList<>();
        for (Setting setting : settings.computeIfAbsent(job.kind(), runner::settings)) {
            List<String> values = job.settings().get(setting.key());
            if (values != null) {
                rows.add(List.of(setting.key(), String.join("; ", values), setting.help()));
            } else if (setting.help().toLowerCase(Locale.ROOT).contains("default")) {
                unset.add(List.of(setting.key(), tag("i", "not set"), setting.help()));
            }
        }
        rows.addAll(unset);
        add(tag("h3", "Settings"), Html.table(List.of("key", "value", "meaning"), rows));
    }
}
