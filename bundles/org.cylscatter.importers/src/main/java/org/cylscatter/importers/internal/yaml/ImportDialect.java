package org.cylscatter.importers.internal.yaml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.io.IoCodes;
import org.cylscatter.yaml.YamlDialect;
import org.cylscatter.yaml.YamlScalar;

/**
 * YAML as other tools write it. The tag {@code !include} names a file and other tags are passed over. A key that is
 * repeated with another value is an error only if it is used.
 */
final class ImportDialect implements YamlDialect<YamlNode> {
    /** {@link YamlFile} limits the length, together with that of the includes. */
    private static final Rules RULES = new Rules(64, Integer.MAX_VALUE, false);

    private final YamlFile file;
    private long values;

    ImportDialect(YamlFile file) {
        this.file = file;
    }

    @Override
    public Rules rules() {
        return RULES;
    }

    @Override
    public void count(long more, int line) {
        values += more;
        file.countParsed(more, line);
    }

    @Override
    public long size() {
        return values;
    }

    @Override
    public YamlNode empty(String name) {
        return YamlNode.scalar(file, 1, name, null);
    }

    @Override
    public YamlNode document(YamlNode root, YamlNode next) {
        if (root.isGiven() && next.isGiven()) {
            throw next.error(IoCodes.AMBIGUOUS, "a second YAML document starts; give each its own file.");
        }
        return next.isGiven() ? next : root;
    }

    @Override
    public YamlNode scalar(YamlScalar scalar, String name, int line) {
        String text = scalar.text();
        if ("!include".equals(scalar.tag().orElse(""))) {
            return YamlNode.include(file, line, name, text);
        }
        boolean nothing = text.isEmpty() || scalar.plain() && ("~".equals(text) || "null".equalsIgnoreCase(text));
        return YamlNode.scalar(file, line, name, nothing ? null : text);
    }

    @Override
    public YamlNode list(List<YamlNode> items, String name, int line) {
        return YamlNode.list(file, line, name, items);
    }

    @Override
    public MapBuilder<YamlNode> map(String name, int start) {
        Map<String, YamlNode> entries = new LinkedHashMap<>();
        List<YamlNode> merged = new ArrayList<>();
        return new MapBuilder<>() {
            @Override
            public String key(YamlNode node) {
                return node.isScalar() ? node.text() : "?";
            }

            @Override
            public void put(String key, YamlNode keyNode, int line, YamlNode value) {
                if ("<<".equals(key)) {
                    merged.addAll(value.resolved().oneOrMore());
                } else {
                    YamlNode earlier = entries.get(key);
                    boolean agree = earlier == null || earlier.isSameScalar(value);
                    entries.put(key, agree ? value : YamlNode.repeated(file, keyNode.line(), key));
                }
            }

            @Override
            public YamlNode build() {
                for (YamlNode base : merged) {
                    count(base.entries().size(), start);
                    base.entries().forEach(entries::putIfAbsent);
                }
                return YamlNode.map(file, start, name, entries);
            }
        };
    }

    @Override
    public InvalidInputException tooDeep(int line) {
        return file.error(
                line, IoCodes.TOO_LARGE, "nesting is past the limit of " + RULES.maxDepth() + " levels; flatten it.");
    }

    @Override
    public InvalidInputException unknownAlias(String anchor, int line) {
        return malformed("*" + anchor + " refers to no finished value; define &" + anchor + " before it.", line);
    }

    @Override
    public InvalidInputException malformed(String problem, int line) {
        return file.error(line, IoCodes.MALFORMED_FILE, problem);
    }
}
