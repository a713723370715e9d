package org.cylscatter.example.host.scattering;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cylscatter.api.Dipole;
import org.cylscatter.api.Execution;
import org.cylscatter.api.FieldQuery;
import org.cylscatter.api.Fields;
import org.cylscatter.api.Points;
import org.cylscatter.api.Solution;
import org.cylscatter.api.Vector3;
import org.cylscatter.io.Quantities;
import org.cylscatter.jobs.Parameter;
import org.cylscatter.jobs.StudyContext;
import org.cylscatter.jobs.StudyKind;
import org.cylscatter.mapping.SceneMapping;
import org.cylscatter.studies.Chart;
import org.cylscatter.studies.Limit;
import org.cylscatter.studies.Series;
import org.cylscatter.studies.SiteChecks;
import org.cylscatter.studies.StudyResult;
import org.cylscatter.studies.Table;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * A study of the host's own. As a service it is a study of study files and a form in the workbench: how strong the
 * echoes are along a straight route, against the direct signal of a vertical dipole.
 */
@Component
public final class RouteStudy implements StudyKind {
    private static final int POINTS = 200;

    private static final Parameter TRANSMITTER = position("transmitter", "The dipole.", "{west},{north},{z+30}");
    private static final Parameter FROM = position("from", "Where the route starts.", "{east},{north},{z+30}");
    private static final Parameter TO = position("to", "Where it ends.", "{east},{radius},{z+30}");
    private static final Parameter LIMIT = Parameter.of("limit", "PERCENT", "The strongest echo allowed.")
            .withTitle("Strongest echo")
            .withUnit("%");

    /** Keeps Declarative Services from offering this class to anyone until cylscatter is installed. */
    @Activate
    public RouteStudy(@Reference SceneMapping installed) {}

    private static Parameter position(String key, String help, String start) {
        return Parameter.of(key, "X,Y,Z", help).asRequired().withUnit("x,y,z").withStart(start);
    }

    @Override
    public String name() {
        return "route";
    }

    @Override
    public String title() {
        return "Echoes along a route";
    }

    @Override
    public List<String> description() {
        return List.of("Compute the echoes along a route, against the direct signal.");
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(TRANSMITTER, FROM, TO, LIMIT);
    }

    @Override
    public StudyResult run(StudyContext context) {
        Vector3 transmitter = context.position(TRANSMITTER);
        Vector3 from = context.position(FROM);
        Vector3 way = context.position(TO).minus(from);
        Optional<Double> limit = context.arguments().read(LIMIT, Quantities::number);
        SiteChecks checks = SiteChecks.of(context.model(), context.problem(), Map.of("transmitter", transmitter));
        context.announce(List.of("route"), List.of("route"));

        Execution execution = context.execution();
        Solution solution = context.model()
                .prepare(context.problem(), execution)
                .solve(Dipole.electric(transmitter, Vector3.UP), execution);
        Points route = Points.of(IntStream.rangeClosed(0, POINTS)
                .mapToObj(i -> from.plus(way.times((double) i / POINTS)))
                .toList());
        Fields echo = solution.fields(route, FieldQuery.SCATTERED, execution);
        Fields direct = solution.fields(route, FieldQuery.INCIDENT, execution);
        double[] along = IntStream.rangeClosed(0, POINTS)
                .mapToDouble(i -> way.norm() * i / POINTS)
                .toArray();
        double[] percent = IntStream.rangeClosed(0, POINTS)
                .mapToDouble(i -> echo.hasValue(i)
                        ? 100 * echo.electric(i).norm() / direct.electric(i).norm()
                        : Double.NaN)
                .toArray();
        double strongest = Arrays.stream(percent).filter(Double::isFinite).max().orElse(Double.NaN);

        StudyResult result = StudyResult.of(
                        title(),
                        "route",
                        Table.EMPTY.withNumbers("along_route", along).withNumbers("echo_percent", percent))
                .withFigure("strongest_echo_percent", strongest)
                .withChart(
                        "route",
                        Chart.of(Chart.Layout.CARTESIAN, title(), "Along the route (m)", "Echo (%)")
                                .withSeries(Series.line("Echo", along, percent)))
                .withWarnings(solution.diagnostics().warnings())
                .withWarnings(echo.warnings());
        return checks.addTo(
                limit.map(most -> result.withLimit(Limit.atMost("the strongest echo", strongest, most, "%")))
                        .orElse(result));
    }
}
