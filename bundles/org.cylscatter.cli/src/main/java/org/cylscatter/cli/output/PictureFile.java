package org.cylscatter.cli.output;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;
import org.cylscatter.io.AtomicFile;
import org.cylscatter.jobs.option.ServiceLookup;
import org.cylscatter.jobs.value.Refusals;
import org.cylscatter.plot.Plotter;
import org.cylscatter.studies.Chart;

/** A file that takes a chart, as PNG or SVG by its name. */
public record PictureFile(Path path) {
    private static final int WIDTH = 900;
    private static final int HEIGHT = 600;
    private static final int SQUARISH_HEIGHT = 750;
    private static final int PNG_SCALE = 2;
    private static final String HEADLESS = "java.awt.headless";

    public PictureFile {
        if (!endsWith(path, ".png") && !endsWith(path, ".svg")) {
            throw Refusals.invalid("--plot: '" + path + "' names no format; end it in .png or .svg.");
        }
    }

    /** The file is opened before the chart is asked for, so that a wrong name does not waste a long computation. */
    public void write(ServiceLookup services, Supplier<Chart> chart) {
        // This process is the command line's own. A DISPLAY left over from a login must not be connected to.
        System.getProperties().putIfAbsent(HEADLESS, "true");
        Plotter plotter = services.best(Plotter.class);
        AtomicFile.write(path, out -> out.write(drawn(plotter, chart.get())));
    }

    private byte[] drawn(Plotter plotter, Chart chart) {
        int height = chart.layout() == Chart.Layout.CARTESIAN ? HEIGHT : SQUARISH_HEIGHT;
        return endsWith(path, ".svg")
                ? plotter.svg(chart, WIDTH, height).getBytes(StandardCharsets.UTF_8)
                : plotter.png(chart, PNG_SCALE * WIDTH, PNG_SCALE * height);
    }

    private static boolean endsWith(Path path, String extension) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }
}
