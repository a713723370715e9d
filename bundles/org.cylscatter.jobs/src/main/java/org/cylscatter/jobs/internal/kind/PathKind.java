package org.cylscatter.jobs.internal.kind;

import java.util.ArrayList;
import java.util.List;
import org.cylscatter.api.Ground;
import org.cylscatter.api.Points;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Propagation;
import org.cylscatter.earth.SmoothEarth;
import org.cylscatter.jobs.Arguments;
import org.cylscatter.jobs.Parameter;
import org.cylscatter.jobs.ParameterGroup;
import org.cylscatter.jobs.StudyContext;
import org.cylscatter.jobs.StudyKind;
import org.cylscatter.jobs.value.Positions;
import org.cylscatter.jobs.value.Refusals;
import org.cylscatter.studies.PathSetup;
import org.cylscatter.studies.PathStudy;
import org.cylscatter.studies.StudyResult;
import org.osgi.service.component.annotations.Component;

/** The direct path over the earth, with no structures. */
@Component(property = "service.ranking:Integer=15")
public final class PathKind implements StudyKind {
    private static final ParameterGroup RECEIVERS =
            ParameterGroup.ofAlternatives("Receivers", "One point", "Line", "Circle", "Grid", "From a file");

    private static final Parameter TRANSMITTER = Parameter.of("transmitter", "X,Y,Z", "The antenna that sends.")
            .asRequired()
            .withUnit("x,y,z")
            .withStart("{west},{north},{z+30}");

    private static final Parameter POLARIZATION = Parameter.of("polarization", "V|H", "Of all the antennas.")
            .asRequired()
            .withTitle("Polarisation")
            .withChoices("V", "H");

    private static final Parameter RECEIVER = Parameter.of("receiver", "X,Y,Z", "One receiver.")
            .withUnit("x,y,z")
            .withStart("{east},{north},{z+30}")
            .withGroup(RECEIVERS, "One point");

    @Override
    public String name() {
        return "path";
    }

    @Override
    public String title() {
        return "Direct path";
    }

    @Override
    public List<String> description() {
        return List.of(
                "Find what the earth and its hills do to the direct path.",
                "Writes the field at each receiver over that of free space (factor_db, factor_deg), the loss between"
                        + " isotropic antennas, and how far the line of sight clears the ground in radii of the first"
                        + " Fresnel zone. The ground wave is included, and no structure is. --plot draws the way to"
                        + " the farthest receiver, with the field over range and height.",
                Positions.HELP);
    }

    @Override
    public List<String> synopsis() {
        return List.of(
                "cylscatter path --frequency F --transmitter X,Y,Z --polarization V|H",
                "    --ground GROUND RECEIVERS [OPTIONS]",
                "  RECEIVERS:  --receiver, --points, --line, --circle or --grid");
    }

    @Override
    public List<String> example() {
        return List.of(
                "cylscatter path --frequency 113MHz --polarization H --ground 15,0.005 \\",
                "    --earth round --transmitter 0,0,5 --receiver 100km,0,900 --plot path.png");
    }

    @Override
    public boolean needsScene() {
        return false;
    }

    @Override
    public List<Parameter> parameters() {
        List<Parameter> all = new ArrayList<>(List.of(TRANSMITTER, POLARIZATION, RECEIVER));
        for (Parameter shared : StudyContext.RECEIVERS) {
            List<String> under = shared.alternatives();
            all.add(under.isEmpty() ? shared : shared.withGroup(RECEIVERS, under.toArray(String[]::new)));
        }
        return all;
    }

    /** The ground has no default here, and cannot be none. */
    @Override
    public Parameter adjust(Parameter shared) {
        if (!"ground".equals(shared.key())) {
            return shared;
        }
        return Parameter.of(shared.key(), shared.label(), shared.help().replace("none (the default), ", ""))
                .asRequired()
                .withSuggestions(shared.choices().stream()
                        .filter(name -> !"none".equals(name))
                        .toArray(String[]::new))
                .withStart("medium-dry-ground");
    }

    @Override
    public StudyResult run(StudyContext context) {
        Problem problem = context.problem();
        if (problem.ground().kind() == Ground.Kind.NONE) {
            throw Refusals.usage("--ground: a path over 'none' is that of free space; name the ground's material, such"
                    + " as medium-dry-ground or sea.");
        }
        PathSetup setup = PathSetup.of(
                        context.position(TRANSMITTER),
                        context.arguments().require(POLARIZATION, Polarization::valueOf),
                        receivers(context))
                .withFieldShown(context.wantsChart("profile"));
        return context.run(
                PathStudy.class,
                Propagation.flat().equals(problem.propagation())
                        ? problem.withPropagation(SmoothEarth.flat())
                        : problem,
                setup);
    }

    private static Points receivers(StudyContext context) {
        Arguments arguments = context.arguments();
        long others = StudyContext.RECEIVERS.stream().filter(arguments::has).count();
        if (others + (arguments.has(RECEIVER) ? 1 : 0) != 1) {
            throw Refusals.usage(
                    "Give the receivers by exactly one of --receiver, --points, --line, --circle and --grid.");
        }
        return others == 0 ? Points.of(context.position(RECEIVER)) : context.receivers();
    }
}
