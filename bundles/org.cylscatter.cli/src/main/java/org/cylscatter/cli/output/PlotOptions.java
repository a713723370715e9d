package org.cylscatter.cli.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.cylscatter.jobs.option.ServiceLookup;
import org.cylscatter.jobs.value.Refusals;
import org.cylscatter.studies.Chart;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that asks for a picture. */
public final class PlotOptions {
    @Option(names = "--plot", paramLabel = "FILE", description = "Also draw the result, into a .png or .svg file.")
    private @Nullable Path file;

    /** The file, if one is asked for. A wrong extension is refused. */
    Optional<PictureFile> picture() {
        return Optional.ofNullable(file).map(PictureFile::new);
    }

    /**
     * Does a command's work, then draws its chart if that is asked for. The work's own output is complete by then, so
     * a failure to draw does not lose it.
     *
     * @param output the file that the work writes, if any
     */
    public void after(
            List<Path> inputs, @Nullable Path output, ServiceLookup services, Runnable work, Supplier<Chart> chart) {
        PictureFile picture = picture().orElse(null);
        if (picture == null) {
            work.run();
            return;
        }
        OutputOptions.protect(inputs, picture.path());
        if (output != null && resolved(output).equals(resolved(picture.path()))) {
            throw Refusals.usage("-o and --plot both name " + output + "; rename one.");
        }
        picture.write(services, () -> {
            work.run();
            return chart.get();
        });
    }

    /** With links followed, as far as the path exists. */
    private static Path resolved(Path path) {
        Path absolute = path.toAbsolutePath();
        try {
            return absolute.toRealPath();
        } catch (IOException e) {
            Path parent = absolute.getParent();
            return parent == null ? absolute : resolved(parent).resolve(absolute.getFileName());
        }
    }
}
