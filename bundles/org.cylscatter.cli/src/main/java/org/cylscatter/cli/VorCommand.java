package org.cylscatter.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.cylscatter.api.Vector3;
import org.cylscatter.io.Quantities;
import org.cylscatter.studies.StudyResult;
import org.cylscatter.studies.VorSetup;
import org.cylscatter.studies.VorStudy;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Computes a VOR's bearing error along a path. */
@Command(
        sortOptions = false,
        description = {
            "Compute a VOR's bearing error along an orbit, a radial or a track.",
            "Writes x,y,z,error_deg (indicated minus true radial) and more for each point. The table 'structures'"
                    + " ranks who is to blame. " + Positions.HELP,
            ""
        },
        footer = {
            "",
            "Example:",
            "  cylscatter vor examples/farm.csv --frequency 113MHz --beacon=-3000,0,5 \\",
            "      --type doppler --ground medium-dry-ground --orbit 20km,900 --limit 1"
        })
final class VorCommand extends StudyCommand {
    @Option(names = "--beacon", required = true, paramLabel = "X,Y,Z", description = "Where its antenna is.")
    private String beacon = "";

    @Option(names = "--type", required = true, paramLabel = "TYPE", description = "conventional or doppler.")
    private String type = "";

    @Option(names = "--no-limiter", description = "For doppler: a receiver with no limiter before its discriminator.")
    private boolean noLimiter;

    @Mixin
    private VorPathOptions path = new VorPathOptions();

    @Option(
            names = "--limit",
            paramLabel = "DEG",
            description =
                    "The largest error allowed. If the path passes it, at or between its points, the exit status is 3.")
    private @Nullable String limit;

    @Option(
            names = "--attribution",
            paramLabel = "last|first",
            description = "Whose bearing a wave carries that goes from tower to tower: the last's (the default, quick)"
                    + " or the first's (exact, one solve for each structure).")
    private String attribution = "last";

    @Override
    List<Path> files() {
        return path.files();
    }

    @Override
    StudyResult study(Site site) {
        VorSetup.Type kind = Values.of("--type", type, this::type);
        Vector3 position = site.positions().of("--beacon", beacon);
        VorSetup setup = path.setup(site, position, kind)
                .withAttribution(Values.of("--attribution", attribution, VorCommand::attribution));
        return site.run(
                VorStudy.class,
                limit == null
                        ? setup
                        : Values.of("--limit", limit, text -> setup.withLimitDegrees(Quantities.number(text))));
    }

    private VorSetup.Type type(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "doppler" -> noLimiter ? VorSetup.Type.DOPPLER_WITHOUT_LIMITER : VorSetup.Type.DOPPLER;
            case "conventional" -> {
                if (noLimiter) {
                    throw Failures.usage("A conventional VOR's error does not hang on a limiter; drop --no-limiter.");
                }
                yield VorSetup.Type.CONVENTIONAL;
            }
            default -> throw Failures.invalid("'" + text + "' is not a type of VOR; write conventional or doppler.");
        };
    }

    private static VorSetup.Attribution attribution(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "last" -> VorSetup.Attribution.LAST;
            case "first" -> VorSetup.Attribution.FIRST;
            default -> throw Failures.invalid("'" + text + "' is not an attribution; write last or first.");
        };
    }
}
