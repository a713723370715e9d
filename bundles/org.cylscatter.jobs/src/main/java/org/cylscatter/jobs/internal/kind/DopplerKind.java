package org.cylscatter.jobs.internal.kind;

import java.util.List;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.Rotor;
import org.cylscatter.io.Quantities;
import org.cylscatter.jobs.Arguments;
import org.cylscatter.jobs.Parameter;
import org.cylscatter.jobs.ParameterGroup;
import org.cylscatter.jobs.StudyContext;
import org.cylscatter.jobs.StudyKind;
import org.cylscatter.jobs.value.Refusals;
import org.cylscatter.studies.DopplerSetup;
import org.cylscatter.studies.DopplerStudy;
import org.cylscatter.studies.StudyResult;
import org.osgi.service.component.annotations.Component;

/** Computes a rotor's echo over a revolution. */
@Component(property = "service.ranking:Integer=20")
public final class DopplerKind implements StudyKind {
    private static final Parameter POLARIZATION = Parameter.of("polarization", "V|H", "Sent and received.")
            .asRequired()
            .withTitle("Polarisation")
            .withChoices("V", "H");

    private static final Parameter BEARING = Parameter.of(
                    "bearing", "DEG", "Where the radar stands, seen from the turbine, clockwise from north.")
            .asRequired()
            .withTitle("Radar bearing")
            .withUnit("\u00B0")
            .withStart("270");

    private static final Parameter ELEVATION = Parameter.of("elevation", "DEG", "The same above the level. Default: 0.")
            .withTitle("Radar elevation")
            .withUnit("\u00B0");

    private static final Parameter TURBINE =
            Parameter.of("turbine", "ID", "Whose rotor. Default: the first turbine's.");

    private static final Parameter RPM = Parameter.of("rpm", "N", "Turns per minute. Default: the scene's.")
            .withTitle("Speed")
            .withUnit("rpm")
            .withStart("{rpm}");

    @Override
    public String name() {
        return "doppler";
    }

    @Override
    public String title() {
        return "Rotor Doppler";
    }

    @Override
    public List<String> description() {
        return List.of(
                "Compute a rotor's radar echo over a revolution, and its spectrogram.",
                "Writes time_s,rotor_angle_deg,echo_re,echo_im,rcs_dbsm,total_rcs_dbsm. Blades are round"
                        + " cylinders, so the levels are an estimate. Other tables: spectrum, spectrogram.");
    }

    @Override
    public List<String> example() {
        return List.of(
                "cylscatter doppler examples/farm.csv --frequency 1.3GHz --polarization V \\",
                "    --bearing 90 --yaw 0 --rpm 12 --plot doppler.png");
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(POLARIZATION, BEARING, ELEVATION, TURBINE, RPM);
    }

    @Override
    public Parameter adjust(Parameter shared) {
        return switch (shared.key()) {
            case "frequency" -> shared.withStart("435MHz");
            case "yaw", "blades" -> shared.withGroup(ParameterGroup.MAIN);
            default -> shared;
        };
    }

    @Override
    public boolean needsRotors() {
        return true;
    }

    @Override
    public StudyResult run(StudyContext context) {
        Arguments arguments = context.arguments();
        String turbine = arguments.text(TURBINE).orElse(null);
        List<Rotor> rotors = context.mapped().rotors();
        Rotor chosen = rotors.stream()
                .filter(rotor -> turbine == null || rotor.structure().equals(turbine))
                .findFirst()
                .orElseThrow(() -> Refusals.invalid("The scene has no turbine"
                        + (turbine == null ? "" : " '" + turbine + "'") + "; 'cylscatter list' shows what it holds."));
        Rotor turning = arguments
                .read(RPM, text -> chosen.withSpeedRpm(Quantities.number(text)))
                .orElse(chosen);
        DopplerSetup setup = DopplerSetup.of(
                        turning,
                        arguments.require(POLARIZATION, Polarization::valueOf),
                        arguments.require(BEARING, Quantities::number))
                .withElevationDegrees(
                        arguments.read(ELEVATION, Quantities::number).orElse(0.0));
        StudyResult result = context.run(DopplerStudy.class, setup);
        return turbine != null || rotors.size() == 1
                ? result
                : result.withWarnings(List.of(Finding.warning(
                        "one-turbine",
                        "This is the echo of '" + chosen.structure() + "' alone, the first of " + rotors.size()
                                + " turbines; choose another with --turbine.")));
    }
}
