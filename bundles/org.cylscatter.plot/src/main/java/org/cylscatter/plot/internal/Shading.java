package org.cylscatter.plot.internal;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;

/** Paints a relief in pale tints by its height, lit from the north-west, so that curves and names stand out on it. */
final class Shading {
    static final String LABEL = "Ground's height (m)";

    /** From green through straw to brown, darkening evenly. */
    private static final Color[] TINTS = {
        new Color(0xe3efdc), new Color(0xe4e4c3), new Color(0xdfd0ab), new Color(0xd2b89c), new Color(0xbea394)
    };

    /** The most by which a slope darkens its tint. */
    private static final double SHADE = 0.16;

    private static final int BAR_STEPS = 128;

    private Shading() {}

    /** Fills a box, which stays blank where the ground is not known. */
    static void draw(Graphics2D g, Heights heights, Span scale, Rectangle2D box) {
        int width = heights.columns();
        int height = heights.rows();
        double typical = typicalRise(heights);
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
        for (int row = 0; row < height; row++) {
            for (int column = 0; column < width; column++) {
                double z = heights.at(column, row);
                double light = 1 + SHADE * Math.min(0.4, Math.tanh(rise(heights, column, row) / (2.5 * typical)));
                image.setRGB(
                        column, height - 1 - row, Double.isNaN(z) ? Color.WHITE.getRGB() : tint(scale.share(z), light));
            }
        }
        paint(g, image, box);
    }

    /** The scale of tints, with the highest at the top. */
    static void drawBar(Graphics2D g, Rectangle2D box) {
        BufferedImage image = new BufferedImage(1, BAR_STEPS, BufferedImage.TYPE_3BYTE_BGR);
        for (int i = 0; i < BAR_STEPS; i++) {
            image.setRGB(0, i, tint(1 - (i + 0.5) / BAR_STEPS, 1));
        }
        paint(g, image, box);
        Style.draw(g, box, Style.INK, Style.HAIR);
    }

    /** How much the ground rises away from the light across a cell; 0 beside one that is not known. */
    private static double rise(Heights heights, int column, int row) {
        double rise = heights.at(column + 1, row - 1) - heights.at(column - 1, row + 1);
        return Double.isNaN(rise) ? 0 : rise;
    }

    /** Its root mean square, so that a plain shows its shape as a range of mountains does; a centimetre at least. */
    private static double typicalRise(Heights heights) {
        double sum = 0;
        int count = 0;
        for (int row = 0; row < heights.rows(); row++) {
            for (int column = 0; column < heights.columns(); column++) {
                double rise = rise(heights, column, row);
                sum += rise * rise;
                count += rise == 0 ? 0 : 1;
            }
        }
        return Math.max(0.01, Math.sqrt(sum / Math.max(1, count)));
    }

    private static int tint(double share, double light) {
        double place = Math.max(0, Math.min(1, share)) * (TINTS.length - 1);
        int left = Math.min(TINTS.length - 2, (int) place);
        int rgb = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int from = (TINTS[left].getRGB() >> shift) & 0xff;
            int to = (TINTS[left + 1].getRGB() >> shift) & 0xff;
            rgb |= (int) Math.min(255, Math.round(light * (from + (place - left) * (to - from)))) << shift;
        }
        return rgb;
    }

    private static void paint(Graphics2D g, BufferedImage image, Rectangle2D box) {
        g.drawRenderedImage(
                image,
                new AffineTransform(
                        box.getWidth() / image.getWidth(),
                        0,
                        0,
                        box.getHeight() / image.getHeight(),
                        box.getX(),
                        box.getY()));
    }
}
