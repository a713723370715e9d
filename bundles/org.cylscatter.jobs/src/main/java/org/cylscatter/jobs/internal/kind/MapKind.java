package org.cylscatter.jobs.internal.kind;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Illumination;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Problem;
import org.cylscatter.api.SampledField;
import org.cylscatter.api.Vector3;
import org.cylscatter.io.Quantities;
import org.cylscatter.jobs.Arguments;
import org.cylscatter.jobs.Parameter;
import org.cylscatter.jobs.ParameterGroup;
import org.cylscatter.jobs.StudyContext;
import org.cylscatter.jobs.StudyKind;
import org.cylscatter.jobs.value.Height;
import org.cylscatter.jobs.value.Positions;
import org.cylscatter.jobs.value.Range;
import org.cylscatter.jobs.value.Refusals;
import org.cylscatter.jobs.value.Values;
import org.cylscatter.studies.MapPlane;
import org.cylscatter.studies.MapSetup;
import org.cylscatter.studies.MapStudy;
import org.cylscatter.studies.StudyResult;
import org.osgi.service.component.annotations.Component;

/** Maps the field on a plane. */
@Component(property = "service.ranking:Integer=30")
public final class MapKind implements StudyKind {

    /** Over terrain every pair of a structure and a point has a march of its own. */
    private static final int STEPS_OVER_TERRAIN = 40;

    private static final ParameterGroup PLANE = ParameterGroup.ofAlternatives("Plane", "Level", "Vertical");

    private static final Parameter FIELD = Parameter.of(
                    "field",
                    "KIND",
                    "relative (the default): dB over the field without the structures; total or scattered: dB"
                            + " over 1 V/m.")
            .withChoices("relative", "total", "scattered");

    private static final Parameter X = Parameter.of("x", "FROM:TO:STEP", "A level plane's points, eastwards.")
            .withTitle("x")
            .withUnit("m")
            .withGroup(PLANE, "Level");

    private static final Parameter Y = Parameter.of("y", "FROM:TO:STEP", "The same northwards.")
            .withTitle("y")
            .withUnit("m")
            .withGroup(PLANE, "Level");

    private static final Parameter Z = Parameter.of(
                    "z",
                    "Z",
                    "A level plane's z; by default halfway up the towers. For a vertical plane, FROM:TO:STEP. With"
                            + " agl, as in 10agl, it follows the ground.")
            .withTitle("z")
            .withUnit("m")
            .withGroup(PLANE, "Level", "Vertical");

    private static final Parameter FROM = Parameter.of("from", "X,Y", "Where a vertical plane starts.")
            .withUnit("x,y")
            .withGroup(PLANE, "Vertical");

    private static final Parameter TO =
            Parameter.of("to", "X,Y", "Where it ends.").withUnit("x,y").withGroup(PLANE, "Vertical");

    private static final Parameter STEP = Parameter.of("step", "S", "The distance between its columns.")
            .withUnit("m")
            .withGroup(PLANE, "Vertical");

    @Override
    public String name() {
        return "map";
    }

    @Override
    public String title() {
        return "Field map";
    }

    @Override
    public List<String> description() {
        return List.of(
                "Map the relative, total or scattered field on a level or a vertical plane.",
                "Writes x,y,z,level_db, for at most 4 million points. With no --x and --y, a level map covers the"
                        + " scene.",
                Positions.HELP);
    }

    @Override
    public List<String> synopsis() {
        return List.of(
                "cylscatter map SCENE --frequency F SOURCE [PLANE] [OPTIONS]",
                "  SOURCE:  as for 'field'",
                "  PLANE:   level:     --x FROM:TO:STEP --y FROM:TO:STEP --z Z",
                "           vertical:  --from X,Y --to X,Y --step S --z FROM:TO:STEP");
    }

    @Override
    public List<String> example() {
        return List.of(
                "cylscatter map examples/farm.csv --frequency 113MHz --direction 1,0,0 \\",
                "    --polarization V --z 45 --plot map.png -o map.csv");
    }

    @Override
    public List<Parameter> parameters() {
        return Stream.of(StudyContext.SOURCE, List.of(FIELD, X, Y, Z, FROM, TO, STEP))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public StudyResult run(StudyContext context) {
        Arguments arguments = context.arguments();
        MapSetup.Field kind =
                MapSetup.Field.valueOf(arguments.text(FIELD).orElse("relative").toUpperCase(Locale.ROOT));
        MapPlane plane = Stream.of(FROM, TO, STEP).anyMatch(arguments::has) ? vertical(context) : level(context);
        Illumination illumination = context.source();
        if (illumination instanceof SampledField && kind != MapSetup.Field.SCATTERED) {
            throw Refusals.usage("The field of --sampled is known along the towers only; add --field scattered.");
        }
        StudyResult result =
                context.run(MapStudy.class, MapSetup.of(illumination, plane).withField(kind));
        return SeaFloor.checked(result, context.problem(), "The map", plane.size(), plane::point);
    }

    private static MapPlane level(StudyContext context) {
        Arguments arguments = context.arguments();
        if (arguments.text(Z).orElse("").contains(":")) {
            throw Refusals.usage("--z: a level plane has one z; for a vertical one, give --from, --to and --step.");
        }
        Problem problem = context.problem();
        Height height = arguments.read(Z, Height::parse).orElseGet(() -> halfway(problem));
        if (arguments.has(X) != arguments.has(Y)) {
            throw Refusals.usage("Give both --x and --y, or neither for an area round the scene.");
        }
        return height.lay(
                problem,
                z -> arguments.has(X)
                        ? MapPlane.level(values(arguments, X), values(arguments, Y), z)
                        : around(problem, z),
                MapPlane::following);
    }

    private static MapPlane around(Problem problem, double z) {
        return problem.propagation().terrain().isPresent()
                ? MapPlane.around(problem.cylinders(), z, STEPS_OVER_TERRAIN)
                : MapPlane.around(problem.cylinders(), z);
    }

    /**
     * The mean z of the towers' middles, by length, in whole metres if it is as large as that. Over terrain it counts
     * from the ground.
     */
    private static Height halfway(Problem problem) {
        boolean hilly = problem.propagation().terrain().isPresent();
        List<Cylinder> towers =
                problem.cylinders().stream().filter(Cylinder::isCoupled).toList();
        if (towers.isEmpty()) {
            throw Refusals.usage("The scene has no tower to take the map's height from; give --z.");
        }
        double length = towers.stream().mapToDouble(Cylinder::length).sum();
        double middle = towers.stream()
                        .mapToDouble(tower -> (tower.foot().z()
                                        + tower.length() / 2
                                        - (hilly
                                                ? problem.surfaceAt(
                                                        tower.foot().x(),
                                                        tower.foot().y())
                                                : 0))
                                * tower.length())
                        .sum()
                / length;
        return new Height(length > 10.0 * towers.size() ? Math.rint(middle) : middle, hilly);
    }

    private static MapPlane vertical(StudyContext context) {
        Arguments arguments = context.arguments();
        if (arguments.has(X) || arguments.has(Y)) {
            throw Refusals.usage("Give one plane: --x and --y do not go with --from, --to and --step.");
        }
        if (!Stream.of(FROM, TO, STEP, Z).allMatch(arguments::has)) {
            throw Refusals.usage("A vertical plane needs --from X,Y, --to X,Y, --step S and --z FROM:TO:STEP.");
        }
        double[] zs = values(arguments, Z);
        boolean aboveGround = arguments.require(Z, Height::isAboveGround);
        String top = Math.max(zs[0], zs[zs.length - 1]) + (aboveGround ? "agl" : "");
        Vector3 from = place(context, FROM, top);
        Vector3 to = place(context, TO, top);
        double step = arguments.require(STEP, Quantities::length);
        return new Height(0, aboveGround)
                .lay(
                        context.problem(),
                        base -> MapPlane.vertical(
                                from,
                                to,
                                step,
                                Arrays.stream(zs).map(z -> z + base).toArray()),
                        MapPlane::following);
    }

    private static Vector3 place(StudyContext context, Parameter end, String height) {
        String[] parts = context.arguments().require(end, text -> Values.split(text, end.label()));
        return context.position(end, parts[0] + "," + parts[1] + "," + height);
    }

    private static double[] values(Arguments arguments, Parameter axis) {
        return arguments.require(axis, value -> {
            Range range = axis == Z ? Height.range(value) : Range.parse(value, Quantities::length);
            if (range.size() > MapPlane.MOST_POINTS) {
                throw new InvalidInputException(Finding.error(
                        Codes.TOO_LARGE, "'" + value + "' has over 4 million values; take a larger step."));
            }
            return IntStream.range(0, (int) range.size())
                    .mapToDouble(range::get)
                    .toArray();
        });
    }
}
