package org.cylscatter.pipeline.internal.studyfile;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.io.IoCodes;
import org.cylscatter.yaml.YamlDialect;
import org.cylscatter.yaml.YamlScalar;

/**
 * The YAML of study files. A repeated key is an error, and so is any tag but those of YAML's plain types. The size is
 * that of the characters too, and reading goes on after every error that allows it.
 */
final class StudyDialect implements YamlDialect<StudyNode> {
    private static final Rules RULES = new Rules(16, 3 << 20, true);
    private static final int MAX_SIZE = 4_000_000;

    private final LineErrors errors;
    private long size;

    StudyDialect(LineErrors errors) {
        this.errors = errors;
    }

    @Override
    public Rules rules() {
        return RULES;
    }

    @Override
    public void count(long more, int line) {
        size += more;
        if (size > MAX_SIZE) {
            throw errors.fatal(
                    line,
                    IoCodes.TOO_LARGE,
                    "with its aliases written out, the file is past 4 million characters; use fewer.");
        }
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public StudyNode empty(String name) {
        return new StudyNode.Text(1, "");
    }

    @Override
    public StudyNode document(StudyNode root, StudyNode next) {
        if (isEmpty(root)) {
            return next;
        }
        if (!isEmpty(next)) {
            errors.add(next.line(), IoCodes.AMBIGUOUS, "a second YAML document starts; give it its own file.");
        }
        return root;
    }

    private static boolean isEmpty(StudyNode node) {
        return node instanceof StudyNode.Text scalar && scalar.text().isEmpty();
    }

    @Override
    public StudyNode scalar(YamlScalar scalar, String name, int line) {
        scalar.tag()
                .filter(tag -> !tag.matches("tag:yaml.org,2002:(str|int|float|bool)"))
                .ifPresent(tag -> errors.add(
                        line, IoCodes.MALFORMED_FILE, "the tag " + tag + " means nothing here; write the value."));
        count(scalar.text().length(), line);
        return new StudyNode.Text(line, scalar.text().strip());
    }

    @Override
    public StudyNode list(List<StudyNode> items, String name, int line) {
        return new StudyNode.Items(line, items);
    }

    @Override
    public MapBuilder<StudyNode> map(String name, int start) {
        Map<String, StudyNode.Entry> entries = new LinkedHashMap<>();
        return new MapBuilder<>() {
            @Override
            public String key(StudyNode node) {
                return node instanceof StudyNode.Text scalar ? scalar.text() : "[...]";
            }

            @Override
            public void put(String key, StudyNode keyNode, int line, StudyNode value) {
                StudyNode.Entry earlier = entries.putIfAbsent(key, new StudyNode.Entry(key, line, value));
                if (earlier != null) {
                    errors.add(
                            line,
                            LineErrors.DUPLICATE,
                            "'" + key + "' is also on line " + earlier.line() + "; keep one.");
                }
            }

            @Override
            public StudyNode build() {
                merge(entries);
                return new StudyNode.Keys(start, entries);
            }
        };
    }

    private void merge(Map<String, StudyNode.Entry> entries) {
        StudyNode.Entry merge = entries.remove("<<");
        if (merge == null) {
            return;
        }
        for (StudyNode base : merge.value() instanceof StudyNode.Items list ? list.items() : List.of(merge.value())) {
            if (base instanceof StudyNode.Keys keys) {
                keys.entries().forEach(entries::putIfAbsent);
            } else {
                errors.add(merge.line(), IoCodes.MALFORMED_FILE, "<< merges keys; give it the alias of a study.");
            }
        }
    }

    @Override
    public InvalidInputException tooDeep(int line) {
        return errors.fatal(line, IoCodes.TOO_LARGE, "nesting is past " + RULES.maxDepth() + " levels; flatten it.");
    }

    @Override
    public InvalidInputException unknownAlias(String anchor, int line) {
        return malformed("*" + anchor + " refers to nothing; define &" + anchor + " above.", line);
    }

    @Override
    public InvalidInputException malformed(String problem, int line) {
        return errors.fatal(line, IoCodes.MALFORMED_FILE, problem);
    }
}
