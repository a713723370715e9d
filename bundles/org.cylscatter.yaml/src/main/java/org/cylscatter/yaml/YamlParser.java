package org.cylscatter.yaml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cylscatter.api.InvalidInputException;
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

/**
 * Builds a dialect's nodes from YAML. An alias shares its node, and counts towards the limit as all that it stands for.
 * No tag makes an object.
 *
 * @param <N> the nodes
 */
public final class YamlParser<N> {
    private static final String ROOT = "the file";

    /** A finished node, and its size with its aliases written out. */
    private record Anchored<N>(N node, long size) {}

    private final Iterator<Event> events;
    private final YamlDialect<N> dialect;
    private final YamlDialect.Rules rules;
    private final Map<String, Anchored<N>> anchors = new HashMap<>();

    private YamlParser(Iterator<Event> events, YamlDialect<N> dialect) {
        this.events = events;
        this.dialect = dialect;
        this.rules = dialect.rules();
    }

    /**
     * The root of a text.
     *
     * @throws InvalidInputException as the dialect words it
     */
    public static <N> N parse(String text, YamlDialect<N> dialect) {
        // With a smaller buffer, the time for one long value grows with its square.
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(dialect.rules().maxCodePoints())
                .setBufferSize(text.length() + 1)
                .build();
        try {
            return new YamlParser<>(new Parse(settings).parseString(text).iterator(), dialect).documents();
        } catch (MarkedYamlEngineException e) {
            throw broken(dialect, line(e.getProblemMark()), e.getProblem());
        } catch (ReaderException e) {
            int at = Math.max(0, text.indexOf(e.getCodePoint()));
            int line = (int) text.substring(0, at + 1).lines().count();
            throw broken(dialect, line, "it has the character number " + e.getCodePoint());
        } catch (YamlEngineException | IllegalArgumentException e) {
            throw e instanceof InvalidInputException known ? known : broken(dialect, 1, e.toString());
        }
    }

    private static InvalidInputException broken(YamlDialect<?> dialect, int line, String problem) {
        return dialect.malformed(
                "this is not valid YAML (" + problem.strip() + "); check the brackets, quotes and indentation.", line);
    }

    private static int line(Optional<Mark> mark) {
        return mark.isPresent() ? mark.get().getLine() + 1 : 1;
    }

    private N documents() {
        N root = dialect.empty(ROOT);
        while (events.hasNext()) {
            if (events.next().getEventId() == Event.ID.DocumentStart) {
                root = dialect.document(root, node(events.next(), ROOT, 0));
            }
        }
        return root;
    }

    private N node(Event event, String name, int depth) {
        int line = line(event.getStartMark());
        if (depth > rules.maxDepth()) {
            throw dialect.tooDeep(line);
        }
        if (event instanceof AliasEvent alias) {
            return alias(alias.getAlias().getValue(), line);
        }
        String anchor = ((NodeEvent) event).getAnchor().map(Anchor::getValue).orElse(null);
        if (anchor != null && !rules.anchorsBindAtEnd()) {
            anchors.remove(anchor);
        }
        long before = dialect.size();
        dialect.count(1, line);
        N node;
        if (event instanceof ScalarEvent scalar) {
            node = dialect.scalar(new YamlScalar(scalar.getValue(), scalar.getTag(), scalar.isPlain()), name, line);
        } else {
            node = event.getEventId() == Event.ID.SequenceStart ? list(name, line, depth) : map(name, line, depth);
        }
        // Where anchors bind at the start, one inside this node is the later definition.
        if (anchor != null && (rules.anchorsBindAtEnd() || !anchors.containsKey(anchor))) {
            anchors.put(anchor, new Anchored<>(node, dialect.size() - before));
        }
        return node;
    }

    private N alias(String anchor, int line) {
        Anchored<N> target = anchors.get(anchor);
        if (target == null) {
            throw dialect.unknownAlias(anchor, line);
        }
        dialect.count(target.size(), line);
        return target.node();
    }

    private N list(String name, int line, int depth) {
        List<N> items = new ArrayList<>();
        for (Event next = events.next(); next.getEventId() != Event.ID.SequenceEnd; next = events.next()) {
            items.add(node(next, name, depth + 1));
        }
        return dialect.list(items, name, line);
    }

    private N map(String name, int line, int depth) {
        YamlDialect.MapBuilder<N> map = dialect.map(name, line);
        for (Event next = events.next(); next.getEventId() != Event.ID.MappingEnd; next = events.next()) {
            N keyNode = node(next, name, depth + 1);
            String key = map.key(keyNode);
            map.put(key, keyNode, line(next.getStartMark()), node(events.next(), key, depth + 1));
        }
        return map.build();
    }
}
