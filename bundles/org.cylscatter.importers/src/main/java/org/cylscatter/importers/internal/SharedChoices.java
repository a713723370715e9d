package org.cylscatter.importers.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.importers.ImportCodes;
import org.cylscatter.importers.ImportOptions;
import org.cylscatter.importers.Importer;
import org.cylscatter.importers.SceneDraft;
import org.cylscatter.io.IoCodes;

/**
 * {@code --column} and {@code --where} over several files. A map that lacks a property which they name is read without
 * that choice, as long as another file has it: a register is often cut, and a plan added whole.
 */
final class SharedChoices {
    private final ImportOptions options;
    private final Map<String, List<Finding>> lacks = new LinkedHashMap<>();
    private int files;

    SharedChoices(ImportOptions options) {
        this.options = options;
    }

    /** Reads a file of a format with columns or properties. */
    SceneDraft read(Importer importer, Path file) {
        files++;
        try {
            return importer.read(file, options);
        } catch (InvalidInputException e) {
            List<Finding> missing = e.findings().stream()
                    .filter(error -> IoCodes.MISSING_COLUMN.equals(error.code())
                            && !error.subjects().isEmpty())
                    .toList();
            if (missing.isEmpty()) {
                throw e;
            }
            Map<String, Finding> names = new LinkedHashMap<>();
            missing.forEach(error -> names.put(error.subjects().get(0), Finding.error(error.code(), error.message())));
            names.forEach((name, error) ->
                    lacks.computeIfAbsent(name, absent -> new ArrayList<>()).add(error));
            SceneDraft draft = importer.read(file, without(names.keySet()));
            draft.report(Finding.warning(
                    ImportCodes.IGNORED_COLUMNS,
                    file + " has no property '" + String.join("' or '", names.keySet())
                            + "', so that --column or --where does not apply to it."));
            return draft;
        }
    }

    /** The names that no file has. */
    List<Finding> errors() {
        return lacks.values().stream()
                .filter(errors -> errors.size() == files)
                .flatMap(List::stream)
                .toList();
    }

    private ImportOptions without(Set<String> names) {
        ImportOptions rest = ImportOptions.defaults();
        rest = options.crs().map(rest::withCrs).orElse(rest);
        rest = options.origin().map(rest::withOrigin).orElse(rest);
        rest = options.sheet().map(rest::withSheet).orElse(rest);
        if (options.near().isPresent()) {
            rest = rest.withNear(options.near().get(), options.within());
        }
        for (Map.Entry<String, String> column : options.columns().entrySet()) {
            rest = names.contains(column.getValue().strip())
                    ? rest
                    : rest.withColumn(column.getKey(), column.getValue());
        }
        for (Map.Entry<String, List<String>> condition : options.conditions().entrySet()) {
            for (String value : condition.getValue()) {
                rest = names.contains(condition.getKey().strip())
                        ? rest
                        : rest.withCondition(condition.getKey(), value);
            }
        }
        return rest;
    }
}
