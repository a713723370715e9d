package org.cylscatter.cli.field;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.cylscatter.api.ComplexVector3;
import org.cylscatter.api.FieldQuery;
import org.cylscatter.api.Fields;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Points;
import org.cylscatter.jobs.table.Rows;
import org.cylscatter.studies.PointWarnings;

/** The columns of a table of fields. Those on request follow the nine that are always there. */
record FieldColumns(FieldQuery query, boolean perStructure, boolean warnings) {
    /** The field of one structure or of all, with its warnings, which are costly to gather. */
    record Part(String structure, Fields fields, List<Finding> warnings) {}

    List<String> names() {
        List<String> names =
                new ArrayList<>(List.of("x", "y", "z", "ex_re", "ex_im", "ey_re", "ey_im", "ez_re", "ez_im"));
        if (query.magnetic()) {
            names.addAll(List.of("hx_re", "hx_im", "hy_re", "hy_im", "hz_re", "hz_im"));
        }
        if (perStructure) {
            names.add("structure");
        }
        if (warnings) {
            names.add("warnings");
        }
        return names;
    }

    void addRow(Rows rows, Points points, int point, Part part) {
        Fields fields = part.fields();
        rows.number(points.x(point)).number(points.y(point)).number(points.z(point));
        if (fields.hasValue(point)) {
            add(rows, fields.electric(point));
            if (query.magnetic()) {
                add(rows, fields.magnetic(point));
            }
        } else {
            for (int cell = 0; cell < (query.magnetic() ? 12 : 6); cell++) {
                rows.empty();
            }
        }
        if (perStructure) {
            rows.text(part.structure());
        }
        if (warnings) {
            rows.text(codes(part, point));
        }
        rows.endRow();
    }

    private static String codes(Part part, int point) {
        StringJoiner codes = new StringJoiner(" ");
        codes.setEmptyValue(part.fields().hasValue(point) ? "" : PointWarnings.NO_VALUE.code());
        for (Finding warning : part.warnings()) {
            if (part.fields().isFlagged(point, warning.code())) {
                codes.add(warning.code());
            }
        }
        return codes.toString();
    }

    private static void add(Rows rows, ComplexVector3 field) {
        rows.number(field.x().re()).number(field.x().im());
        rows.number(field.y().re()).number(field.y().im());
        rows.number(field.z().re()).number(field.z().im());
    }
}
