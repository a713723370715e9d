package org.cylscatter.ui.study;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cylscatter.jobs.Parameter;
import org.cylscatter.jobs.ParameterGroup;
import org.cylscatter.jobs.StudyCatalog;
import org.cylscatter.jobs.StudyKind;

/**
 * What the view shows of a kind of study.
 *
 * @param kind its name in jobs
 * @param title its name for people
 * @param needsScene whether it can run only on an open scene
 * @param parameters its settings, but for those on importing, which for an editor's scene is past
 */
record Form(String kind, String title, boolean needsScene, List<Parameter> parameters) {
    static Form of(StudyKind kind, StudyCatalog catalog) {
        return new Form(
                kind.name(),
                kind.title(),
                kind.needsScene(),
                catalog.parameters(kind).stream()
                        .filter(parameter -> parameter.group() != ParameterGroup.IMPORT)
                        .toList());
    }

    static String label(Parameter parameter) {
        return parameter.title() + (parameter.unit().isEmpty() ? "" : " (" + parameter.unit() + ")");
    }

    /** The labels by their settings' keys. */
    Map<String, String> labels() {
        return parameters.stream().collect(Collectors.toMap(Parameter::key, Form::label));
    }
}
