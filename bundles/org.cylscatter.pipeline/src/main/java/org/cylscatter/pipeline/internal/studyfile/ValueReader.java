package org.cylscatter.pipeline.internal.studyfile;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cylscatter.api.Codes;
import org.cylscatter.io.IoCodes;
import org.cylscatter.pipeline.Setting;

/** Turns the nodes of a study file into the texts that a command takes. What is wrong gives an error and no value. */
final class ValueReader {
    static final int MAX_PARTS = 1000;

    private static final String NUMBER = "([+-]?(?:\\d{1,18}(?:\\.\\d{1,18})?|\\.\\d{1,18})) ?";
    private static final Pattern RANGE = Pattern.compile(NUMBER + "([A-Za-z]*):" + NUMBER + "\\2:" + NUMBER + "\\2");

    private final LineErrors errors;

    ValueReader(LineErrors errors) {
        this.errors = errors;
    }

    Optional<String> text(String key, StudyNode node) {
        if (!(node instanceof StudyNode.Text scalar)) {
            invalid(node, "'" + key + "' takes one value; to try several, list them under 'sweep'.");
            return Optional.empty();
        }
        if (scalar.text().isEmpty()) {
            errors.add(node.line(), IoCodes.MISSING_VALUE, "'" + key + "' has no value; give one, or remove the key.");
            return Optional.empty();
        }
        return Optional.of(scalar.text());
    }

    /** A path, in which a backslash separates folders as a slash does. */
    Optional<String> path(String key, StudyNode node) {
        return text(key, node).map(path -> path.replace('\\', '/'));
    }

    List<String> values(Setting setting, StudyNode node) {
        String key = setting.key();
        boolean listed = setting.repeatable() || setting.label().contains(",");
        if (listed && node instanceof StudyNode.Items list && !list.items().isEmpty()) {
            if (setting.repeatable()) {
                return list.items().stream()
                        .flatMap(item -> single(setting, item).stream())
                        .toList();
            }
            return List.of(list.items().stream()
                    .flatMap(item -> text(key, item).stream())
                    .collect(Collectors.joining(",")));
        }
        return single(setting, node).stream().toList();
    }

    private Optional<String> single(Setting setting, StudyNode node) {
        if (setting.file()) {
            return path(setting.key(), node);
        }
        Optional<String> text = text(setting.key(), node);
        if (!setting.flag() || text.isEmpty()) {
            return text;
        }
        return switch (text.get().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> Optional.of("true");
            case "false", "no", "off" -> Optional.of("false");
            default -> {
                invalid(node, "'" + setting.key() + "' is '" + text.get() + "'; write true or false.");
                yield Optional.empty();
            }
        };
    }

    /** The values that a key of a sweep takes in turn: a list, or FROM:TO:STEP. */
    List<StudyNode> steps(StudyNode.Entry swept) {
        StudyNode node = swept.value();
        if (node instanceof StudyNode.Items list && !list.items().isEmpty()) {
            return list.items();
        }
        Matcher range = RANGE.matcher(node instanceof StudyNode.Text scalar ? scalar.text() : "");
        if (!range.matches()) {
            invalid(
                    node,
                    "the sweep of '" + swept.key() + "' needs a list, as in [0, 45, 90], or FROM:TO:STEP with one"
                            + " unit, as in 108MHz:118MHz:2MHz.");
            return List.of();
        }
        BigDecimal first = new BigDecimal(range.group(1));
        BigDecimal span = new BigDecimal(range.group(3)).subtract(first);
        BigDecimal step = new BigDecimal(range.group(4));
        if (step.signum() == 0 || step.signum() == -span.signum()) {
            invalid(node, "the step of '" + range.group() + "' does not lead from its start to its end; change it.");
            return List.of();
        }
        BigDecimal last = span.divide(step, 0, RoundingMode.FLOOR);
        if (last.doubleValue() >= MAX_PARTS) {
            tooMany(node.line());
            return List.of();
        }
        return IntStream.rangeClosed(0, last.intValue())
                .mapToObj(i -> first.add(step.multiply(BigDecimal.valueOf(i))).stripTrailingZeros())
                .<StudyNode>map(value -> new StudyNode.Text(node.line(), value.toPlainString() + range.group(2)))
                .toList();
    }

    void tooMany(int line) {
        errors.add(
                line,
                IoCodes.TOO_LARGE,
                "this takes the file past " + MAX_PARTS + " parts; sweep fewer values, or split the file.");
    }

    void invalid(StudyNode node, String problem) {
        errors.add(node.line(), Codes.INVALID_VALUE, problem);
    }
}
