package org.cylscatter.importers.internal.yaml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.io.IoCodes;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Builds nodes from YAML events. An alias shares its node, and no tag makes an object. */
final class YamlParser {
    private static final int MAX_DEPTH = 64;

    /** A node, null while it is still open, and the values in it with its aliases written out. */
    private record Anchored(@Nullable YamlNode node, long values) {}

    private final YamlFile file;
    private final Iterator<Event> events;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private long values;

    private YamlParser(YamlFile file, Iterator<Event> events) {
        this.file = file;
        this.events = events;
    }

    static YamlNode parse(YamlFile file, String text) {
        // With a smaller buffer, the time for one long value grows with its square.
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(Integer.MAX_VALUE)
                .setBufferSize(text.length() + 1)
                .build();
        try {
            return new YamlParser(file, new Parse(settings).parseString(text).iterator()).document();
        } catch (MarkedYamlEngineException e) {
            throw broken(file, line(e.getProblemMark()), e.getProblem());
        } catch (ReaderException e) {
            int at = Math.max(0, text.indexOf(e.getCodePoint()));
            long line = text.substring(0, at + 1).lines().count();
            throw broken(file, line, "it has the character number " + e.getCodePoint());
        } catch (YamlEngineException | IllegalArgumentException e) {
            throw e instanceof InvalidInputException known ? known : broken(file, 1, e.toString());
        }
    }

    private static InvalidInputException broken(YamlFile file, long line, String problem) {
        return file.error(
                line,
                IoCodes.MALFORMED_FILE,
                "this is not valid YAML (" + problem.strip() + "); check the brackets, quotes and indentation.");
    }

    private static int line(Optional<Mark> mark) {
        return mark.isPresent() ? mark.get().getLine() + 1 : 1;
    }

    private YamlNode document() {
        YamlNode root = YamlNode.scalar(file, 1, "the file", null);
        while (events.hasNext()) {
            if (events.next().getEventId() == Event.ID.DocumentStart) {
                YamlNode next = node(events.next(), "the file", 0);
                if (root.isGiven() && next.isGiven()) {
                    throw next.error(IoCodes.AMBIGUOUS, "a second YAML document starts; give each its own file.");
                }
                root = next.isGiven() ? next : root;
            }
        }
        return root;
    }

    private YamlNode node(Event event, String name, int depth) {
        int line = line(event.getStartMark());
        if (depth > MAX_DEPTH) {
            throw file.error(
                    line, IoCodes.TOO_LARGE, "nesting is past the limit of " + MAX_DEPTH + " levels; flatten it.");
        }
        if (event instanceof AliasEvent alias) {
            return alias(alias.getAlias().getValue(), line);
        }
        String anchor = ((NodeEvent) event).getAnchor().map(Anchor::getValue).orElse(null);
        long before = values;
        if (anchor != null) {
            anchors.put(anchor, new Anchored(null, 0));
        }
        count(1, line);
        YamlNode node;
        if (event instanceof ScalarEvent scalar) {
            node = scalar(scalar, name, line);
        } else if (event.getEventId() == Event.ID.SequenceStart) {
            node = list(name, line, depth);
        } else {
            node = map(name, line, depth);
        }
        // The latest definition counts, even one inside this node.
        if (anchor != null
                && anchors.getOrDefault(anchor, new Anchored(null, 0)).node() == null) {
            anchors.put(anchor, new Anchored(node, values - before));
        }
        return node;
    }

    private YamlNode alias(String anchor, int line) {
        Anchored target = anchors.get(anchor);
        YamlNode node = target == null ? null : target.node();
        if (target == null || node == null) {
            throw malformed(line, "*" + anchor + " refers to no finished value; define &" + anchor + " before it.");
        }
        count(target.values(), line);
        return node;
    }

    private YamlNode scalar(ScalarEvent event, String name, int line) {
        String text = event.getValue();
        if ("!include".equals(event.getTag().orElse(""))) {
            return YamlNode.include(file, line, name, text);
        }
        boolean nothing = text.isEmpty() || event.isPlain() && ("~".equals(text) || "null".equalsIgnoreCase(text));
        return YamlNode.scalar(file, line, name, nothing ? null : text);
    }

    private YamlNode list(String name, int line, int depth) {
        List<YamlNode> items = new ArrayList<>();
        for (Event next = events.next(); next.getEventId() != Event.ID.SequenceEnd; next = events.next()) {
            items.add(node(next, name, depth + 1));
        }
        return YamlNode.list(file, line, name, items);
    }

    private YamlNode map(String name, int line, int depth) {
        Map<String, YamlNode> entries = new LinkedHashMap<>();
        List<YamlNode> merged = new ArrayList<>();
        for (Event next = events.next(); next.getEventId() != Event.ID.MappingEnd; next = events.next()) {
            YamlNode keyNode = node(next, name, depth + 1);
            String key = keyNode.isScalar() ? keyNode.text() : "?";
            YamlNode value = node(events.next(), key, depth + 1);
            if ("<<".equals(key)) {
                merged.addAll(value.resolved().oneOrMore());
            } else {
                YamlNode earlier = entries.get(key);
                boolean agree = earlier == null || earlier.isSameScalar(value);
                entries.put(key, agree ? value : YamlNode.repeated(file, keyNode.line(), key));
            }
        }
        for (YamlNode base : merged) {
            count(base.entries().size(), line);
            base.entries().forEach(entries::putIfAbsent);
        }
        return YamlNode.map(file, line, name, entries);
    }

    private void count(long more, int line) {
        values += more;
        file.countParsed(more, line);
    }

    private InvalidInputException malformed(int line, String problem) {
        return file.error(line, IoCodes.MALFORMED_FILE, problem);
    }
}
