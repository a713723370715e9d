package org.cylscatter.ui.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.jobs.Parameter;
import org.cylscatter.jobs.StudyCatalog;
import org.cylscatter.ui.Services;

/**
 * The studies and the models that are installed.
 *
 * @param forms that of each kind of study
 * @param models the description of each model by its name, the default first
 */
record Catalog(List<Form> forms, Map<String, String> models) {
    /** Asks the services, which may have to start. */
    static Catalog load() {
        Map<String, String> models = new LinkedHashMap<>();
        Services.withEach(ScattererModel.class, model -> Map.entry(model.name(), model.description()))
                .forEach(model -> models.putIfAbsent(model.getKey(), model.getValue()));
        return new Catalog(
                Services.with(StudyCatalog.class, catalog -> catalog.studyKinds().stream()
                        .map(kind -> Form.of(kind, catalog))
                        .toList()),
                models);
    }

    /** The values to choose from; none for a setting that is typed. */
    List<String> choices(Parameter parameter) {
        return parameter.isModelName() ? List.copyOf(models.keySet()) : parameter.choices();
    }

    /** What a setting means, and how it is written. */
    String help(Parameter parameter) {
        if (parameter.isModelName()) {
            return models.entrySet().stream()
                    .map(model -> model.getKey() + ": " + model.getValue())
                    .collect(Collectors.joining("\n"));
        }
        return parameter.help()
                + (parameter.label().matches(".*[,:].*") ? "\nWrite " + parameter.label() + "." : "")
                + (parameter.repeatable() ? "\nPut ; between several." : "");
    }
}
