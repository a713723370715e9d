package org.cylscatter.ui.editor;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cylscatter.scene.model.BareCylinder;
import org.cylscatter.scene.model.LatticeMast;
import org.cylscatter.scene.model.Station;
import org.cylscatter.scene.model.Structure;
import org.cylscatter.scene.model.TubularMast;
import org.cylscatter.scene.model.Turbine;
import org.cylscatter.scene.model.WireStructure;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** Draws one frame of a plan. */
final class PlanPainter {
    /** With more structures than this in view they are plain dots without names. */
    private static final int MOST_DETAILED = 400;

    private final Color paper = new Color(255, 255, 255);
    private final Color grid = new Color(232, 235, 239);
    private final Color faint = new Color(112, 120, 132);
    private final Color ink = new Color(32, 36, 42);
    private final Color rotor = new Color(166, 200, 230);
    private final Color highlight = new Color(255, 150, 0);
    private final Color turbine = new Color(31, 111, 181);
    private final Color mast = new Color(46, 139, 87);
    private final Color lattice = new Color(138, 79, 176);
    private final Color cylinder = new Color(181, 101, 29);
    private final Color wires = new Color(190, 55, 90);
    private final GC gc;
    private final Viewport view;

    private record Mark(Structure structure, int x, int y, int radius, boolean selected) {}

    PlanPainter(GC gc, Viewport view) {
        this.gc = gc;
        this.view = view;
    }

    /** Draws the structures, the selected ones shifted by the pixels of a drag. */
    void paint(List<Structure> structures, Set<Structure> selection, Point shift) {
        gc.setBackground(paper);
        gc.fillRectangle(0, 0, view.width(), view.height());
        double step = Viewport.roundUp(80 * view.scale());
        grid(step);
        List<Mark> marks = new ArrayList<>();
        for (Structure structure : structures) {
            boolean selected = selection.contains(structure);
            int x = view.column(structure.getX()) + (selected ? shift.x : 0);
            int y = view.row(structure.getY()) + (selected ? shift.y : 0);
            int radius = Math.max(4, pixels(footRadius(structure)));
            if (view.shows(x, y, radius + 20) || isNear(structure, x, y)) {
                marks.add(new Mark(structure, x, y, radius, selected));
            }
        }
        boolean detailed = marks.size() <= MOST_DETAILED;
        gc.setAntialias(SWT.ON);
        for (Mark mark : marks) {
            if (detailed) {
                lines(mark);
            }
            symbol(mark, detailed);
        }
        List<Mark> selected = marks.stream().filter(Mark::selected).toList();
        gc.setForeground(highlight);
        gc.setLineWidth(2);
        for (Mark mark : selected) {
            circle(mark, mark.radius() + 4);
        }
        gc.setLineWidth(1);
        names(selected.size() <= MOST_DETAILED ? selected : List.of(), detailed ? marks : List.of());
        scaleBar(step);
        northArrow();
    }

    private void grid(double step) {
        int line = gc.getFontMetrics().getHeight();
        for (long i = (long) Math.ceil(view.east(0) / step); i * step < view.east(view.width()); i++) {
            int x = view.column(i * step);
            gc.setForeground(grid);
            gc.drawLine(x, 0, x, view.height());
            gc.setForeground(faint);
            gc.drawString(length(i * step, step), x + 3, 1, true);
        }
        for (long i = (long) Math.ceil(view.north(view.height()) / step); i * step < view.north(0); i++) {
            int y = view.row(i * step);
            gc.setForeground(grid);
            gc.drawLine(0, y, view.width(), y);
            gc.setForeground(faint);
            if (y > 2 * line && y < view.height() - 2 * line) {
                gc.drawString(length(i * step, step), 3, y - line, true);
            }
        }
    }

    /** Whether the wires of a structure at a pixel may reach into the view. */
    private boolean isNear(Structure structure, int x, int y) {
        return view.shows(
                x,
                y,
                pixels(PlanLine.of(structure).stream()
                        .mapToDouble(PlanLine::reach)
                        .max()
                        .orElse(0)));
    }

    private void lines(Mark mark) {
        gc.setForeground(colour(mark.structure()));
        for (PlanLine line : PlanLine.of(mark.structure())) {
            gc.drawLine(
                    mark.x() + pixels(line.x1()),
                    mark.y() - pixels(line.y1()),
                    mark.x() + pixels(line.x2()),
                    mark.y() - pixels(line.y2()));
        }
    }

    private void symbol(Mark mark, boolean detailed) {
        Structure structure = mark.structure();
        int x = mark.x();
        int y = mark.y();
        int r = mark.radius();
        gc.setBackground(colour(structure));
        if (!detailed) {
            gc.fillRectangle(x - 1, y - 1, 3, 3);
        } else if (structure instanceof LatticeMast) {
            gc.fillPolygon(new int[] {x, y - r - 2, x + r + 1, y + r, x - r - 1, y + r});
        } else {
            if (structure instanceof Turbine one && one.getType() != null) {
                int reach = pixels(one.getType().getRotorDiameter() / 2);
                gc.setForeground(rotor);
                if (reach > r + 1) {
                    circle(mark, reach);
                }
            }
            gc.fillOval(x - r, y - r, 2 * r + 1, 2 * r + 1);
        }
    }

    private void circle(Mark mark, int radius) {
        gc.drawOval(mark.x() - radius, mark.y() - radius, 2 * radius, 2 * radius);
    }

    /** Names the selected structures, then those whose names cover nothing. */
    private void names(List<Mark> selected, List<Mark> all) {
        List<Rectangle> taken = new ArrayList<>();
        gc.setForeground(ink);
        gc.setBackground(paper);
        for (Mark mark : selected) {
            name(mark, taken);
        }
        for (Mark mark : all) {
            taken.add(new Rectangle(mark.x() - 4, mark.y() - 4, 8, 8));
        }
        for (Mark mark : all) {
            if (!mark.selected()) {
                name(mark, taken);
            }
        }
    }

    private void name(Mark mark, List<Rectangle> taken) {
        String id = mark.structure().getId() == null ? "" : mark.structure().getId();
        Point size = gc.stringExtent(id);
        int gap = mark.radius() + (mark.selected() ? 7 : 4);
        int x = mark.x() + gap + size.x > view.width() ? mark.x() - gap - size.x : mark.x() + gap;
        Rectangle box = new Rectangle(x, mark.y() - size.y / 2, size.x, size.y);
        if (taken.stream().noneMatch(box::intersects)) {
            taken.add(box);
            gc.drawString(id, box.x, box.y, !mark.selected());
        }
    }

    private void scaleBar(double step) {
        int right = 12 + pixels(step);
        int y = view.height() - 10;
        String text = length(step, step);
        Point size = gc.stringExtent(text);
        gc.setBackground(paper);
        gc.fillRectangle(6, y - size.y, right + size.x + 6, size.y + 6);
        gc.setForeground(ink);
        gc.setLineWidth(2);
        gc.drawPolyline(new int[] {12, y - 6, 12, y, right, y, right, y - 6});
        gc.drawString(text, right + 6, y - size.y + 4, true);
    }

    private void northArrow() {
        int x = view.width() - 20;
        Point size = gc.stringExtent("N");
        int top = 2 * size.y + 4;
        gc.fillRectangle(x - 10, top - size.y, 20, size.y + 26);
        gc.drawString("N", x - size.x / 2, top - size.y, true);
        gc.setBackground(ink);
        gc.fillPolygon(new int[] {x, top, x + 7, top + 24, x, top + 18, x - 7, top + 24});
    }

    private int pixels(double metres) {
        return (int) Math.max(-20_000, Math.min(20_000, Math.round(metres / view.scale())));
    }

    private Color colour(Structure structure) {
        if (structure instanceof Turbine) {
            return turbine;
        } else if (structure instanceof WireStructure) {
            return wires;
        }
        return structure instanceof TubularMast ? mast : structure instanceof LatticeMast ? lattice : cylinder;
    }

    private static double footRadius(Structure structure) {
        List<Station> stations = List.of();
        if (structure instanceof BareCylinder bare) {
            return bare.getRadius();
        } else if (structure instanceof LatticeMast braced) {
            return braced.getWidth() / 2;
        } else if (structure instanceof TubularMast tube) {
            stations = tube.getStations();
        } else if (structure instanceof Turbine one && one.getType() != null) {
            stations = one.getType().getTower();
        }
        return stations.isEmpty() ? 0 : stations.get(0).getRadius();
    }

    private static String length(double metres, double step) {
        BigDecimal value = new BigDecimal(step >= 1000 ? metres / 1000 : metres, new MathContext(12));
        return value.stripTrailingZeros().toPlainString() + (step >= 1000 ? " km" : " m");
    }
}
