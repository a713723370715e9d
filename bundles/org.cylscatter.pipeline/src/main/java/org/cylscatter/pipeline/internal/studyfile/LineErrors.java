package org.cylscatter.pipeline.internal.studyfile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.io.IoCodes;

/** Gathers what is wrong with a study file, so that it is all told at once and in the order of the lines. */
public final class LineErrors {
    static final String UNKNOWN_KEY = "unknown-key";
    static final String DUPLICATE = "duplicate";
    static final String NEWER_FORMAT = "newer-format";

    private static final int MOST_SHOWN = 100;

    private record Entry(int line, String code, String problem) {}

    private final Path file;
    private final Map<Entry, String> entries = new LinkedHashMap<>();
    private int count;

    LineErrors(Path file) {
        this.file = file;
    }

    void add(int line, String code, String problem) {
        add(line, code, "", problem);
    }

    /** A problem that several parts of a sweep share is told for the first. */
    public void add(int line, String code, String part, String problem) {
        count++;
        entries.putIfAbsent(new Entry(line, code, problem), part);
    }

    /** How often an error was added, repeats included. */
    int count() {
        return count;
    }

    /** For an error after which reading cannot go on. */
    InvalidInputException fatal(int line, String code, String problem) {
        add(line, code, problem);
        return exception();
    }

    /** Throws the errors, if there are any. */
    public void throwIfAny() {
        if (count > 0) {
            throw exception();
        }
    }

    private InvalidInputException exception() {
        List<Finding> findings = new ArrayList<>();
        entries.keySet().stream()
                .sorted(Comparator.comparingInt(Entry::line))
                .limit(MOST_SHOWN)
                .forEach(entry -> findings.add(Finding.error(
                        entry.code(), file + ", line " + entry.line() + ": " + entries.get(entry) + entry.problem())));
        if (entries.size() > MOST_SHOWN) {
            findings.add(Finding.error(
                    IoCodes.MALFORMED_FILE,
                    file + " has " + (entries.size() - MOST_SHOWN) + " more errors; correct these first."));
        }
        return new InvalidInputException(findings);
    }
}
