package org.cylscatter.plot.internal;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Optional;
import org.cylscatter.studies.Chart;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;

/** Puts the titles, the plot and the legend together, and draws them on one of the two media. */
final class Picture {
    /** A vector picture may be enlarged, so its grids keep this many cells to the unit. */
    private static final double SVG_DETAIL = 2;

    private Picture() {}

    static byte[] png(Chart chart, int width, int height) {
        double scale = scale(width, height);
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D g = image.createGraphics();
        try {
            g.setColor(Color.WHITE);
            g.fillRect(0, 0, width, height);
            g.scale(scale, scale);
            draw(chart, g, width / scale, height / scale, scale);
        } finally {
            g.dispose();
        }
        return Png.encode(image);
    }

    static String svg(Chart chart, int width, int height) {
        double scale = scale(width, height);
        SvgGraphics g = new SvgGraphics();
        draw(chart, g, width / scale, height / scale, SVG_DETAIL);
        return g.document(Style.plain(chart.title()), width, height, scale);
    }

    /** Text keeps its size from 600 by 400 to 900 by 600 pixels, and follows the picture's outside that. */
    private static double scale(int width, int height) {
        double fit = Math.min(width / 900.0, height / 600.0);
        return fit >= 1 ? fit : Math.min(1, 1.5 * fit);
    }

    private static void draw(Chart chart, Graphics2D g, double width, double height, double detail) {
        Extent extent = Extent.of(chart);
        Optional<Contours> contours = Contours.of(chart, extent);
        Plot plot = chart.layout() == Chart.Layout.POLAR
                ? new CompassPlot(chart, extent)
                : new FramedPlot(chart, extent, contours.orElse(null), detail);
        JFreeChart page = new JFreeChart(null, Style.TEXT, plot, false);
        page.setBackgroundPaint(Color.WHITE);
        page.setPadding(new RectangleInsets(10, 10, 6, 10));
        page.setRenderingHints(Style.hints());
        page.setTitle(text(chart.title(), Style.TITLE, Style.INK));
        if (!chart.subtitle().isBlank()) {
            page.addSubtitle(text(chart.subtitle(), Style.TEXT, Style.FAINT_INK));
        }
        if (!extent.note().isEmpty()) {
            TextTitle note = text(extent.note(), Style.SMALL, Style.FAINT_INK);
            note.setPosition(RectangleEdge.BOTTOM);
            page.addSubtitle(note);
        }
        Legend.of(chart, contours).ifPresent(page::addSubtitle);
        page.draw(g, new Rectangle2D.Double(0, 0, width, height));
    }

    private static TextTitle text(String text, Font font, Color colour) {
        TextTitle title = new TextTitle(Style.plain(text), Style.font(font, text));
        title.setPaint(colour);
        title.setMaximumLinesToDisplay(4);
        title.setPadding(1, 12, 3, 12);
        return title;
    }
}
