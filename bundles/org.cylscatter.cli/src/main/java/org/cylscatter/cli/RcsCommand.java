package org.cylscatter.cli;

import java.util.stream.LongStream;
import org.cylscatter.api.Polarization;
import org.cylscatter.io.Quantities;
import org.cylscatter.studies.RcsSetup;
import org.cylscatter.studies.RcsStudy;
import org.cylscatter.studies.StudyResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Computes the radar cross section. */
@Command(
        sortOptions = false,
        description = {
            "Compute the radar cross section over bearing, elevation and frequency.",
            "Writes bearing_deg, elevation_deg, rcs_dbsm, cross_rcs_dbsm, frequency_hz and incoherent_rcs_dbsm. The"
                    + " table 'structures' ranks the structures. Over a ground the reflections are included, which"
                    + " gives from 0 to 16 times the value in free space.",
            ""
        },
        footer = {
            "",
            "Example:",
            "  cylscatter rcs examples/farm.csv --frequency 1.3GHz --polarization V \\",
            "      --bearing 0:359:1 --elevation 0.7 --plot rcs.png"
        })
final class RcsCommand extends StudyCommand {
    @Option(
            names = "--polarization",
            required = true,
            paramLabel = "V|H",
            description = "Sent, and received as co-polar.")
    private String polarization = "";

    @Option(
            names = "--bearing",
            required = true,
            paramLabel = "A[:B:STEP]",
            description = "Where the radar stands, seen from the scene, in degrees clockwise from north.")
    private String bearing = "";

    @Option(
            names = "--elevation",
            paramLabel = "A[:B:STEP]",
            description = "The same in degrees above the level. Default: 0.")
    private @Nullable String elevation;

    @Option(
            names = "--transmitter",
            paramLabel = "BEARING,ELEVATION",
            description = "Bistatic: where the transmitter stands. --bearing and --elevation are then the receiver's.")
    private @Nullable String transmitter;

    @Option(names = "--by-structure", description = "Write a row for each structure in each direction.")
    private boolean byStructure;

    @Option(
            names = "--limit",
            paramLabel = "DBSM",
            description = "Exit with 3 if the scene's co-polar cross section exceeds this anywhere in the sweep.")
    private @Nullable String limit;

    @Override
    boolean takesBand() {
        return true;
    }

    @Override
    StudyResult study(Site site) {
        Polarization sent = Values.of("--polarization", polarization, Values::polarization);
        RcsSetup level = Values.of("--bearing", bearing, text -> RcsSetup.of(sent, angles(text)));
        RcsSetup swept = elevation == null
                ? level
                : Values.of("--elevation", elevation, text -> level.withElevationsDegrees(angles(text)));
        RcsSetup lit = transmitter == null
                ? swept
                : Values.of("--transmitter", transmitter, text -> {
                    String[] parts = Values.split(text, "BEARING,ELEVATION");
                    return swept.withTransmitterDegrees(Quantities.number(parts[0]), Quantities.number(parts[1]));
                });
        RcsSetup setup =
                limit == null ? lit : Values.of("--limit", limit, text -> lit.withLimitDbsm(Quantities.number(text)));
        return site.run(RcsStudy.class, setup.withBand(site.band()).withByStructure(byStructure));
    }

    private static double[] angles(String text) {
        Range range = Range.parse(text, Quantities::number);
        if (range.size() > RcsSetup.MOST_ROWS) {
            throw Failures.invalid("'" + text + "' has over " + RcsSetup.MOST_ROWS + " values; take a larger step.");
        }
        return LongStream.range(0, range.size()).mapToDouble(range::get).toArray();
    }
}
