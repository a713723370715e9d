package org.cylscatter.importers.internal.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.io.IoCodes;
import org.jspecify.annotations.Nullable;

/** A value in a YAML file, or the place where one is absent. Includes and repeated keys count only when reached. */
final class YamlNode {
    private static final int MAX_ERRORS = 20;
    private static final int MAX_QUOTED = 60;

    private enum Kind {
        ABSENT,
        SCALAR,
        LIST,
        MAP,
        INCLUDE,
        REPEATED
    }

    private final YamlFile file;
    private final int line;
    private final String name;
    private final Kind kind;
    private String text = "";
    private List<YamlNode> items = List.of();
    private Map<String, YamlNode> entries = Map.of();

    private YamlNode(YamlFile file, int line, String name, Kind kind) {
        this.file = file;
        this.line = line;
        this.name = name;
        this.kind = kind;
    }

    static YamlNode scalar(YamlFile file, int line, String name, @Nullable String text) {
        YamlNode node = new YamlNode(file, line, name, text == null ? Kind.ABSENT : Kind.SCALAR);
        node.text = text == null ? "" : text.strip();
        return node;
    }

    static YamlNode include(YamlFile file, int line, String name, String target) {
        YamlNode node = new YamlNode(file, line, name, Kind.INCLUDE);
        node.text = target;
        return node;
    }

    static YamlNode list(YamlFile file, int line, String name, List<YamlNode> items) {
        YamlNode node = new YamlNode(file, line, name, Kind.LIST);
        node.items = items;
        return node;
    }

    static YamlNode map(YamlFile file, int line, String name, Map<String, YamlNode> entries) {
        YamlNode node = new YamlNode(file, line, name, Kind.MAP);
        node.entries = entries;
        return node;
    }

    static YamlNode repeated(YamlFile file, int line, String name) {
        return new YamlNode(file, line, name, Kind.REPEATED);
    }

    YamlFile file() {
        return file;
    }

    int line() {
        return line;
    }

    boolean isGiven() {
        return kind != Kind.ABSENT;
    }

    boolean isScalar() {
        return kind == Kind.SCALAR;
    }

    boolean isList() {
        return kind == Kind.LIST;
    }

    boolean isSameScalar(YamlNode other) {
        return isScalar() && other.isScalar() && text.equals(other.text);
    }

    /** Whether this is a map with a value for a key; no include is opened. */
    boolean has(String key) {
        YamlNode value = entries.get(key);
        return value != null && value.isGiven();
    }

    /** What an include stands for, or else this node. */
    YamlNode resolved() {
        if (kind == Kind.REPEATED) {
            throw error(IoCodes.AMBIGUOUS, name + " is given twice; delete one.");
        }
        return kind == Kind.INCLUDE ? file.include(text, this) : this;
    }

    /** The value down a path of keys, which is absent if one of them is. */
    YamlNode get(String... keys) {
        YamlNode at = this;
        for (String key : keys) {
            YamlNode next = at.entries().get(key);
            at = next == null ? scalar(at.file, at.line, key, null) : next.resolved();
        }
        return at;
    }

    /** The value of the first of some keys that has one. */
    YamlNode first(String... keys) {
        for (String key : keys) {
            if (has(key)) {
                return get(key);
            }
        }
        return get(keys[0]);
    }

    /** The entries of a map, not yet resolved; none if it is absent. */
    Map<String, YamlNode> entries() {
        if (isGiven()) {
            require(Kind.MAP, "keys with values");
        }
        return entries;
    }

    List<YamlNode> items() {
        require(Kind.LIST, "a list");
        file.countUsed(items.size(), line);
        return items.stream().map(YamlNode::resolved).toList();
    }

    int length() {
        return items.size();
    }

    YamlNode item(int index) {
        return items.get(index).resolved();
    }

    /** The items of a list, or a single value, or nothing. */
    List<YamlNode> oneOrMore() {
        if (isList()) {
            return items();
        }
        return isGiven() ? List.of(this) : List.of();
    }

    /** The items of a list that must be as long as another. */
    List<YamlNode> itemsFor(int count, String other) {
        List<YamlNode> all = items();
        if (all.size() != count) {
            throw error(
                    Codes.INVALID_VALUE,
                    name + " has " + all.size() + " values and " + other + " has " + count + "; make them as many.");
        }
        return all;
    }

    String text() {
        require(Kind.SCALAR, "one value");
        return text;
    }

    /** The text of a single value, on one line, or else a default. */
    String textOr(String otherwise) {
        return isScalar() && !text.isEmpty() ? text.replaceAll("\\s+", " ") : otherwise;
    }

    double number() {
        double number = isScalar() ? YamlNumbers.parse(text) : Double.NaN;
        if (!Double.isFinite(number)) {
            throw wrong("a number with a decimal point and no unit");
        }
        return number;
    }

    /** A number, or NaN if absent. */
    double numberIfGiven() {
        return isGiven() ? number() : Double.NaN;
    }

    /** A length above zero, or NaN if absent. */
    double size() {
        double size = numberIfGiven();
        if (size <= 0) {
            throw wrong("a length above zero");
        }
        return size;
    }

    double[] numbers() {
        List<YamlNode> all = items();
        double[] numbers = new double[all.size()];
        List<Finding> errors = new ArrayList<>();
        for (int i = 0; i < numbers.length && errors.size() < MAX_ERRORS; i++) {
            try {
                numbers[i] = all.get(i).number();
            } catch (InvalidInputException e) {
                errors.addAll(e.findings());
            }
        }
        if (!errors.isEmpty()) {
            throw new InvalidInputException(errors);
        }
        return numbers;
    }

    /** The numbers of a list that must be as long as another. */
    double[] numbersFor(int count, String other) {
        itemsFor(count, other);
        return numbers();
    }

    /** The error that this is not what was wanted. */
    InvalidInputException wrong(String wanted) {
        if (!isGiven()) {
            return error(IoCodes.MISSING_VALUE, name + " is missing; give " + wanted + ".");
        }
        String shown = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
        String found = isScalar() ? "'" + shown + "'" : "a " + kind.name().toLowerCase(Locale.ROOT);
        return error(Codes.INVALID_VALUE, name + " is " + found + "; give " + wanted + ".");
    }

    InvalidInputException error(String code, String problem) {
        return file.error(line, code, problem);
    }

    Finding warning(String code, String problem) {
        return Finding.warning(code, file.path() + ", line " + line + ": " + problem);
    }

    private void require(Kind wanted, String words) {
        if (kind != wanted) {
            throw wrong(words);
        }
    }
}
