package org.cylscatter.studies.internal.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cylscatter.api.Execution;
import org.cylscatter.api.FieldQuery;
import org.cylscatter.api.Fields;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Heap;
import org.cylscatter.api.LatticeTubes;
import org.cylscatter.api.Points;
import org.cylscatter.api.Problem;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.api.Solution;
import org.cylscatter.api.Vector3;
import org.cylscatter.studies.Decibels;
import org.cylscatter.studies.MapPlane;
import org.cylscatter.studies.MapSetup;
import org.cylscatter.studies.MapStudy;
import org.cylscatter.studies.PointWarnings;
import org.cylscatter.studies.StudyResult;
import org.cylscatter.studies.internal.Units;
import org.cylscatter.studies.internal.site.AntennaChecks;
import org.cylscatter.studies.internal.site.Site;
import org.osgi.service.component.annotations.Component;

/** Solves once, and asks for the field batch by batch. */
@Component
public final class DefaultMapStudy implements MapStudy {
    private static final String STAGE = "Mapping the field";
    private static final int BATCH = 16_384;

    /** For the levels, the table and the raster, with their copies. */
    private static final int BYTES_PER_POINT = 110;

    /** An incident field below this share of the map's strongest is a null, up to rounding. */
    private static final double NULL = 1e-12;

    @Override
    public StudyResult run(ScattererModel model, Problem problem, MapSetup setup, Execution execution) {
        MapPlane plane = setup.plane();
        Heap.require(
                (double) BYTES_PER_POINT * plane.size(),
                "A map of " + plane.size() + " points",
                "Take a larger step or a smaller area");
        List<Finding> warnings = new ArrayList<>(MapChecks.before(new Site(problem), setup));
        Solution solution = LatticeTubes.prepare(model, problem, execution).solve(setup.source(), execution);
        boolean relative = setup.field() == MapSetup.Field.RELATIVE;
        FieldQuery query = setup.field() == MapSetup.Field.SCATTERED ? FieldQuery.SCATTERED : FieldQuery.TOTAL;
        Vector3 source =
                query.incident() ? AntennaChecks.position(setup.source()).orElse(null) : null;
        double[] levels = new double[plane.size()];
        double[] references = new double[relative ? levels.length : 0];
        PointWarnings flagged = new PointWarnings();
        warnings.addAll(solution.diagnostics().warnings());
        Execution quiet = execution.withProgress((stage, done) -> {});
        for (int first = 0; first < levels.length; first += BATCH) {
            List<Vector3> batch = new ArrayList<>();
            int atSource = -1;
            for (int i = first; i < Math.min(levels.length, first + BATCH); i++) {
                Vector3 point = plane.point(i);
                if (source != null && point.minus(source).norm() < 1e-9) {
                    // A stand-in keeps the points' numbers in the warnings right; its value is dropped.
                    atSource = i;
                    point = point.plus(Vector3.UP);
                }
                batch.add(point);
            }
            Points points = Points.of(batch);
            double before = first;
            Fields fields = solution.fields(points, query, execution.withProgress((stage, done) -> execution
                    .progress()
                    .report(STAGE, (before + done * points.size()) / levels.length)));
            flagged.add(fields);
            store(fields, levels, first);
            if (relative) {
                store(solution.fields(points, FieldQuery.INCIDENT, quiet), references, first);
            }
            if (atSource >= 0) {
                levels[atSource] = Double.NaN;
                warnings.add(Finding.warning(
                        "at-source", "Point " + (atSource + 1) + " is the source itself, so its cell is empty."));
            }
        }
        warnings.addAll(flagged.summary());
        if (relative) {
            divide(levels, references, warnings);
        }
        Arrays.setAll(levels, i -> Decibels.ofPower(levels[i] * levels[i]));
        warnings.addAll(MapFringes.warnings(solution, problem, setup, levels, quiet));
        return MapResults.of(setup, problem, levels, Units.conditions(model, problem))
                .withWarnings(warnings);
    }

    private static void store(Fields fields, double[] amplitudes, int first) {
        for (int i = 0; i < fields.size(); i++) {
            amplitudes[first + i] = fields.hasValue(i) ? fields.electric(i).norm() : Double.NaN;
        }
    }

    private static void divide(double[] amplitudes, double[] references, List<Finding> warnings) {
        double floor =
                NULL * Arrays.stream(references).filter(Double::isFinite).max().orElse(0);
        int nulls = 0;
        for (int i = 0; i < amplitudes.length; i++) {
            boolean isNull = references[i] <= floor;
            nulls += isNull ? 1 : 0;
            amplitudes[i] = isNull ? Double.NaN : amplitudes[i] / references[i];
        }
        if (nulls > 0) {
            warnings.add(Finding.warning(
                    "no-incident-field",
                    "Empty cells at " + nulls + " of " + amplitudes.length + " points: the field without the"
                            + " structures is zero there, so nothing is relative to it. Map the total field instead."));
        }
    }

    @Override
    public List<String> tableNames(Problem problem, MapSetup setup) {
        return List.of("map");
    }

    @Override
    public List<String> chartNames(Problem problem, MapSetup setup) {
        return List.of("map");
    }
}
