package org.cylscatter.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.cylscatter.api.Antenna;
import org.cylscatter.api.AntennaPattern;
import org.cylscatter.api.Vector3;
import org.cylscatter.importers.SourceFiles;
import org.cylscatter.io.Quantities;
import org.cylscatter.studies.LinkSetup;
import org.cylscatter.studies.LinkStudy;
import org.cylscatter.studies.StudyResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Computes what the structures do to a radio link. */
@Command(
        sortOptions = false,
        description = {
            "Compute the change in level and the echoes on a link between two antennas.",
            "Writes frequency_hz,carrier_dbm,received_dbm,change_db,ci_db,ci_power_sum_db: one row for each frequency."
                    + " The table 'structures' ranks the echoes, with their delays and angles.",
            Positions.HELP,
            ""
        },
        footer = {
            "",
            "Example:",
            "  cylscatter link examples/farm.csv --frequency 450MHz:460MHz:0.25MHz \\",
            "      --transmitter -3000,-200,40 --receiver 4000,600,30 --polarization V \\",
            "      --ground wet-ground --power 10W --limit 20 --plot link.png"
        })
final class LinkCommand extends StudyCommand {
    @Option(names = "--transmitter", required = true, paramLabel = "X,Y,Z", description = "The antenna that sends.")
    private String transmitter = "";

    @Option(names = "--receiver", required = true, paramLabel = "X,Y,Z", description = "The antenna that receives.")
    private String receiver = "";

    @Option(names = "--polarization", required = true, paramLabel = "V|H", description = "Of both antennas.")
    private String polarization = "";

    @Option(names = "--power", paramLabel = "P", description = "The power radiated, as in 50W or 25kW. Default: 1W.")
    private String power = "1W";

    @Option(
            names = "--tx-pattern",
            paramLabel = "FILE",
            description = "The transmitter's gain (dBi) by azimuth, elevation or both. Default: isotropic.")
    private @Nullable Path txPattern;

    @Option(names = "--tx-heading", paramLabel = "DEG", description = "Its compass bearing. Default: at the receiver.")
    private @Nullable String txHeading;

    @Option(names = "--tx-tilt", paramLabel = "DEG", description = "Its tilt upwards. Default: at the receiver.")
    private @Nullable String txTilt;

    @Option(names = "--rx-pattern", paramLabel = "FILE", description = "The receiver's gain. Default: isotropic.")
    private @Nullable Path rxPattern;

    @Option(
            names = "--rx-heading",
            paramLabel = "DEG",
            description = "Its compass bearing. Default: at the transmitter.")
    private @Nullable String rxHeading;

    @Option(names = "--rx-tilt", paramLabel = "DEG", description = "Its tilt upwards. Default: at the transmitter.")
    private @Nullable String rxTilt;

    @Option(
            names = "--limit",
            paramLabel = "DB",
            description = "The least carrier-to-interference ratio; below it the exit status is 3.")
    private @Nullable String limit;

    @Override
    boolean takesBand() {
        return true;
    }

    @Override
    List<Path> files() {
        return Stream.of(txPattern, rxPattern).filter(Objects::nonNull).toList();
    }

    @Override
    StudyResult study(Site site) {
        Vector3 from = site.positions().of("--transmitter", transmitter);
        Vector3 to = site.positions().of("--receiver", receiver);
        if (from.minus(to).norm() == 0) {
            throw Failures.invalid("--transmitter and --receiver are both at " + receiver + "; move one of them.");
        }
        LinkSetup setup = LinkSetup.of(
                        turned(antenna(from, txPattern).aimedAt(to), "--tx", txHeading, txTilt),
                        turned(antenna(to, rxPattern).aimedAt(from), "--rx", rxHeading, rxTilt))
                .withBand(site.band());
        return site.run(
                LinkStudy.class,
                limit == null
                        ? setup
                        : Values.of("--limit", limit, text -> setup.withLimitDb(Quantities.number(text))));
    }

    private Antenna antenna(Vector3 position, @Nullable Path pattern) {
        return Antenna.of(
                position,
                Values.of("--power", power, Quantities::power),
                Values.of("--polarization", polarization, Values::polarization),
                pattern == null ? AntennaPattern.ISOTROPIC : SourceFiles.readPattern(pattern));
    }

    private static Antenna turned(Antenna aimed, String end, @Nullable String heading, @Nullable String tilt) {
        Antenna turned = heading == null
                ? aimed
                : Values.of(end + "-heading", heading, text -> aimed.withHeadingDegrees(Quantities.number(text)));
        return tilt == null
                ? turned
                : Values.of(end + "-tilt", tilt, text -> turned.withTiltDegrees(Quantities.number(text)));
    }
}
