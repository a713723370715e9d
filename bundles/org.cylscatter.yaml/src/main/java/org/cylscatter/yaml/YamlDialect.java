package org.cylscatter.yaml;

import java.util.List;
import org.cylscatter.api.InvalidInputException;

/**
 * What one kind of file makes of YAML: its limits, its tags, its rule for repeated keys, its nodes and its wording. An
 * instance serves one text. Lines count from 1. A value's name is the key under which it stands, or else the name of
 * what holds it.
 *
 * @param <N> the nodes that it builds
 */
public interface YamlDialect<N> {
    /**
     * What the parser itself enforces.
     *
     * @param maxDepth how many lists and maps may lie round a value
     * @param maxCodePoints the length of a document
     * @param anchorsBindAtEnd whether an anchor takes effect where its value ends, and not where it starts; this shows
     *     only if its name was used before, or is used again inside the value
     */
    record Rules(int maxDepth, int maxCodePoints, boolean anchorsBindAtEnd) {}

    /**
     * Gathers the entries of one map. It decides on repeated keys and on the merge key {@code <<}.
     *
     * @param <N> the nodes
     */
    interface MapBuilder<N> {
        /** The text that a node stands for as a key. */
        String key(N node);

        /** Takes the next entry, whose key is on a line. */
        void put(String key, N keyNode, int line, N value);

        /** The map. */
        N build();
    }

    /** Its rules. */
    Rules rules();

    /** Adds to {@link #size}, and throws if that is past the limit. A node adds 1, and an alias all it stands for. */
    void count(long more, int line);

    /** All that was counted in this text, by the parser and by the dialect itself. */
    long size();

    /** The root of a text that has no document. */
    N empty(String name);

    /** The root after a further document, given the root so far. */
    N document(N root, N next);

    /** The node of a single value. */
    N scalar(YamlScalar scalar, String name, int line);

    /** The node of a list. */
    N list(List<N> items, String name, int line);

    /** Starts a map. */
    MapBuilder<N> map(String name, int line);

    /** The error for nesting past {@link Rules#maxDepth}. */
    InvalidInputException tooDeep(int line);

    /** The error for an alias whose anchor has no finished value. */
    InvalidInputException unknownAlias(String anchor, int line);

    /** The error for a text that is not YAML, with the problem and its cure as a sentence. */
    InvalidInputException malformed(String problem, int line);
}
