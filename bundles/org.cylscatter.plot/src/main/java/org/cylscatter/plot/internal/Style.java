package org.cylscatter.plot.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.TextAnchor;

/** The fonts, colours and strokes of all pictures. */
final class Style {
    /** A named font, since Java's logical ones change with the locale. Java falls back on those if it is missing. */
    static final Font TEXT = new Font("DejaVu Sans", Font.PLAIN, 12);

    static final Font TITLE = TEXT.deriveFont(Font.BOLD, 16);
    static final Font LABEL = TEXT.deriveFont(13f);
    static final Font SMALL = TEXT.deriveFont(10.5f);

    static final Color INK = new Color(0x1a1a1a);
    static final Color FAINT_INK = new Color(0x555555);
    static final Color GRID = new Color(0xe0e0e0);
    static final Color BACKING = new Color(255, 255, 255, 205);

    static final Color EARTH = new Color(0xcdb99c);
    static final Color EARTH_EDGE = new Color(0x5c4526);

    static final Stroke HAIR = line(0.8f);

    /** Okabe and Ito's, which the colour-blind can tell apart, without the vermilion that a limit resembles. */
    private static final int[] CURVES = {0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0x56b4e9, 0x444444, 0x8c6d31};

    private static final int[] LEVELS = {0xd7191c, 0x7b3294, 0x666666};
    private static final int MAX_NAME = 48;

    private Style() {}

    /** Fractional metrics make text as wide at one scale as at another, so that PNG and SVG have one layout. */
    static RenderingHints hints() {
        RenderingHints hints = new RenderingHints(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        hints.put(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        hints.put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        hints.put(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        hints.put(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
        return hints;
    }

    static Color curve(int index) {
        return new Color(CURVES[index % CURVES.length]);
    }

    /** Solid, and dashed once the colours have run out. */
    static Stroke curveStroke(int index, float width) {
        int round = index / CURVES.length;
        return round == 0 ? line(width) : dashed(width, 2f * round, 2);
    }

    static Color level(int index) {
        return new Color(LEVELS[index % LEVELS.length]);
    }

    static Stroke levelStroke() {
        return dashed(1.5f, 7, 4);
    }

    static Stroke line(float width) {
        return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL);
    }

    /** Draws a segment of no length as a dot. */
    static Stroke round(float width) {
        return new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_BEVEL);
    }

    private static Stroke dashed(float width, float... dashes) {
        return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, dashes, 0);
    }

    /** The font, or the system's collection of fonts for a script that it lacks. */
    static Font font(Font wanted, String text) {
        return wanted.canDisplayUpTo(plain(text)) < 0
                ? wanted
                : new Font(Font.SANS_SERIF, wanted.getStyle(), wanted.getSize());
    }

    /** Text on one line, with a space for each character that XML cannot hold. */
    static String plain(String text) {
        StringBuilder plain = new StringBuilder();
        text.codePoints().forEach(c -> {
            boolean unfit = Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE;
            plain.appendCodePoint(unfit || c == 0xfffe || c == 0xffff ? ' ' : c);
        });
        return plain.toString();
    }

    /** A name that is short enough for a label. Its end is kept, since that tends to tell it from its neighbours. */
    static String name(String text) {
        int[] name = plain(text).codePoints().toArray();
        int half = MAX_NAME / 2;
        return name.length <= MAX_NAME
                ? new String(name, 0, name.length)
                : new String(name, 0, half) + "…" + new String(name, name.length - half, half);
    }

    static void write(Graphics2D g, String text, Font font, double x, double y, TextAnchor anchor) {
        g.setFont(font(font, text));
        g.setColor(INK);
        TextUtils.drawAlignedString(text, g, (float) x, (float) y, anchor);
    }

    static double width(Graphics2D g, String text, Font font) {
        return font(font, text).getStringBounds(text, g.getFontRenderContext()).getWidth();
    }

    static void draw(Graphics2D g, Shape shape, Color colour, Stroke stroke) {
        g.setColor(colour);
        g.setStroke(stroke);
        g.draw(shape);
    }
}
