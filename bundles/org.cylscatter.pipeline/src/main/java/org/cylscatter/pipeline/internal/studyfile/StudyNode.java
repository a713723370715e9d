package org.cylscatter.pipeline.internal.studyfile;

import java.util.List;
import java.util.Map;

/** A value of a study file. Every scalar is the text that was typed: YAML's numbers and booleans play no part. */
sealed interface StudyNode {
    /** Where it starts, from 1. */
    int line();

    /** A scalar. */
    record Text(int line, String text) implements StudyNode {}

    /** A list. */
    record Items(int line, List<StudyNode> items) implements StudyNode {}

    /** A mapping, in the file's order. */
    record Keys(int line, Map<String, Entry> entries) implements StudyNode {}

    /** A key, its line and its value. */
    record Entry(String key, int line, StudyNode value) {}
}
