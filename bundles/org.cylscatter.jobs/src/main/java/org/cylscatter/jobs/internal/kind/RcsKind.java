package org.cylscatter.jobs.internal.kind;

import java.util.List;
import java.util.stream.LongStream;
import org.cylscatter.api.Polarization;
import org.cylscatter.io.Quantities;
import org.cylscatter.jobs.Arguments;
import org.cylscatter.jobs.Parameter;
import org.cylscatter.jobs.ParameterGroup;
import org.cylscatter.jobs.StudyContext;
import org.cylscatter.jobs.StudyKind;
import org.cylscatter.jobs.value.Range;
import org.cylscatter.jobs.value.Refusals;
import org.cylscatter.jobs.value.Values;
import org.cylscatter.studies.RcsSetup;
import org.cylscatter.studies.RcsStudy;
import org.cylscatter.studies.StudyResult;
import org.osgi.service.component.annotations.Component;

/** Computes the radar cross section. */
@Component(property = "service.ranking:Integer=50")
public final class RcsKind implements StudyKind {
    private static final Parameter POLARIZATION = Parameter.of("polarization", "V|H", "Sent, and received as co-polar.")
            .asRequired()
            .withTitle("Polarisation")
            .withChoices("V", "H");

    private static final Parameter BEARING = Parameter.of(
                    "bearing",
                    "A[:B:STEP]",
                    "Where the radar stands, seen from the scene, in degrees clockwise from north.")
            .asRequired()
            .withTitle("Radar bearing")
            .withUnit("\u00B0")
            .withStart("0:359:1");

    private static final Parameter ELEVATION = Parameter.of(
                    "elevation", "A[:B:STEP]", "The same in degrees above the level. Default: 0.")
            .withTitle("Radar elevation")
            .withUnit("\u00B0");

    private static final Parameter TRANSMITTER = Parameter.of(
                    "transmitter",
                    "BEARING,ELEVATION",
                    "Bistatic: where the transmitter stands. --bearing and --elevation are then the receiver's.")
            .withTitle("Bistatic transmitter")
            .withGroup(ParameterGroup.MORE);

    private static final Parameter BY_STRUCTURE = Parameter.flag(
                    "by-structure", "Write a row for each structure in each direction.")
            .withGroup(ParameterGroup.MORE);

    private static final Parameter LIMIT = Parameter.of(
                    "limit", "DBSM", "The most that the scene's co-polar cross section may be anywhere in the sweep.")
            .withTitle("Largest RCS")
            .withUnit("dBsm");

    @Override
    public String name() {
        return "rcs";
    }

    @Override
    public String title() {
        return "Radar cross section";
    }

    @Override
    public List<String> description() {
        return List.of(
                "Compute the radar cross section over bearing, elevation and frequency.",
                "Writes bearing_deg, elevation_deg, rcs_dbsm, cross_rcs_dbsm, frequency_hz and incoherent_rcs_dbsm. The"
                        + " table 'structures' ranks the structures. Over a ground the reflections are included, which"
                        + " gives from 0 to 16 times the value in free space.");
    }

    @Override
    public List<String> example() {
        return List.of(
                "cylscatter rcs examples/farm.csv --frequency 1.3GHz --polarization V \\",
                "    --bearing 0:359:1 --elevation 0.7 --plot rcs.png");
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(POLARIZATION, BEARING, ELEVATION, TRANSMITTER, BY_STRUCTURE, LIMIT);
    }

    @Override
    public Parameter adjust(Parameter shared) {
        return switch (shared.key()) {
            case "frequency" -> shared.withStart("435MHz");
            default -> shared;
        };
    }

    @Override
    public boolean takesBand() {
        return true;
    }

    @Override
    public StudyResult run(StudyContext context) {
        Arguments arguments = context.arguments();
        Polarization sent = arguments.require(POLARIZATION, Polarization::valueOf);
        RcsSetup level = arguments.require(BEARING, text -> RcsSetup.of(sent, angles(text)));
        RcsSetup swept = arguments
                .read(ELEVATION, text -> level.withElevationsDegrees(angles(text)))
                .orElse(level);
        RcsSetup lit = arguments
                .read(TRANSMITTER, text -> {
                    String[] parts = Values.split(text, TRANSMITTER.label());
                    return swept.withTransmitterDegrees(Quantities.number(parts[0]), Quantities.number(parts[1]));
                })
                .orElse(swept);
        RcsSetup setup = arguments
                .read(LIMIT, text -> lit.withLimitDbsm(Quantities.number(text)))
                .orElse(lit);
        return context.run(
                RcsStudy.class, setup.withBand(context.band()).withByStructure(arguments.flag(BY_STRUCTURE)));
    }

    private static double[] angles(String text) {
        Range range = Range.parse(text, Quantities::number);
        if (range.size() > RcsSetup.MOST_ROWS) {
            throw Refusals.invalid("'" + text + "' has over " + RcsSetup.MOST_ROWS + " values; take a larger step.");
        }
        return LongStream.range(0, range.size()).mapToDouble(range::get).toArray();
    }
}
