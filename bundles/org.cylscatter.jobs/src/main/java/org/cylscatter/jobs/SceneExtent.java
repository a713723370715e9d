package org.cylscatter.jobs;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.scene.model.Structure;
import org.cylscatter.scene.model.Turbine;

/** Where a scene's structures stand, in round metres, for the values that a form starts with. */
record SceneExtent(long west, long east, long north, double ground, boolean speedKnown) {
    private static final Pattern PLACEHOLDER =
            Pattern.compile("\\{(west|east|middle|north|radius|rpm|points|z\\+(\\d++))}");

    private static final long CLEARANCE = 2500;

    static SceneExtent of(Scene scene) {
        List<Structure> all = scene.getStructures();
        if (all.isEmpty()) {
            return new SceneExtent(0, 0, 0, 0, false);
        }
        DoubleSummaryStatistics x = all.stream().mapToDouble(Structure::getX).summaryStatistics();
        return new SceneExtent(
                hundreds(x.getMin()),
                hundreds(x.getMax()),
                hundreds(all.stream().mapToDouble(Structure::getY).average().orElse(0)),
                all.stream()
                        .mapToDouble(Structure::getZ)
                        .filter(Double::isFinite)
                        .min()
                        .orElse(0),
                all.stream().anyMatch(each -> each instanceof Turbine turbine && turbine.isSetSpeedRpm()));
    }

    private static long hundreds(double metres) {
        return 100 * Math.round(metres / 100);
    }

    /** A text with the placeholders of {@link Parameter#withStart} replaced. */
    String filled(String text, boolean overTerrain) {
        return PLACEHOLDER.matcher(text).replaceAll(found -> switch (found.group(1)) {
            case "west" -> Long.toString(west - CLEARANCE);
            case "east" -> Long.toString(east + CLEARANCE);
            case "middle" -> Long.toString((west + east) / 2);
            case "north" -> Long.toString(north);
            case "radius" -> Long.toString((east - west) / 2 + CLEARANCE);
            case "rpm" -> speedKnown ? "" : "12";
            case "points" -> overTerrain ? "720" : "1440";
            default -> overTerrain ? found.group(2) + "agl" : z(Double.parseDouble(found.group(2)));
        });
    }

    private String z(double height) {
        return BigDecimal.valueOf(ground)
                .add(BigDecimal.valueOf(height))
                .stripTrailingZeros()
                .toPlainString();
    }
}
