package org.cylscatter.cli.field;

import java.util.Locale;
import org.cylscatter.api.FieldQuery;
import org.cylscatter.jobs.value.Refusals;
import picocli.CommandLine.Option;

/** The options that say which field a table holds, and in which columns. */
final class ColumnOptions {
    @Option(
            names = "--field",
            paramLabel = "PART",
            description = "scattered (the default), incident (as without the structures) or total.")
    private String field = "scattered";

    @Option(names = "--magnetic", description = "Add H in A/m, as hx_re to hz_im.")
    private boolean magnetic;

    @Option(
            names = "--per-structure",
            description = "One row for each receiver and structure, named in the column 'structure'.")
    private boolean perStructure;

    @Option(names = "--warnings", description = "Add the column 'warnings', with the codes that concern each row.")
    private boolean warnings;

    FieldColumns columns() {
        FieldQuery query =
                switch (field.toLowerCase(Locale.ROOT)) {
                    case "scattered" -> FieldQuery.SCATTERED;
                    case "incident" -> FieldQuery.INCIDENT;
                    case "total" -> FieldQuery.TOTAL;
                    default ->
                        throw Refusals.invalid(
                                "--field: '" + field + "' is not a field; write scattered, incident or total.");
                };
        if (perStructure && query.incident()) {
            throw Refusals.usage("The incident field belongs to no structure; use --per-structure with the scattered"
                    + " field only.");
        }
        return new FieldColumns(magnetic ? query.withMagnetic() : query, perStructure, warnings);
    }
}
