package org.cylscatter.jobs;

import java.util.List;
import java.util.stream.Stream;

/** Where a form shows a setting. Groups are told apart by identity, so keep each in a constant. */
public final class ParameterGroup {
    /** Always in sight. */
    public static final ParameterGroup MAIN = new ParameterGroup("", List.of());

    /** Folded away until asked for. */
    public static final ParameterGroup MORE = new ParameterGroup("More settings", List.of());

    /** How the scene's file is read; not shown for a scene that is open already. */
    public static final ParameterGroup IMPORT = new ParameterGroup("Import", List.of());

    private final String title;
    private final List<String> alternatives;

    private ParameterGroup(String title, List<String> alternatives) {
        this.title = title;
        this.alternatives = alternatives;
    }

    /**
     * A choice, such as "Flight path", between ways to say one thing. A form shows the settings of the chosen way only.
     */
    public static ParameterGroup ofAlternatives(String title, String first, String... others) {
        return new ParameterGroup(
                title, Stream.concat(Stream.of(first), Stream.of(others)).toList());
    }

    /** Its heading. */
    public String title() {
        return title;
    }

    /** The ways to choose from; none if it is no choice. */
    public List<String> alternatives() {
        return alternatives;
    }
}
