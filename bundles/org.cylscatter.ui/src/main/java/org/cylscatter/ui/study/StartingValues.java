package org.cylscatter.ui.study;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.scene.model.Structure;
import org.cylscatter.scene.model.Turbine;

/** Settings with which a study runs on a scene at once: its source stands west of the structures. */
record StartingValues(long west, long east, long north, double ground, boolean speedKnown) {
    static final StartingValues WITHOUT_SCENE = new StartingValues(0, 0, 0, 0, false);

    private static final long CLEARANCE = 2500;

    static StartingValues of(Scene scene) {
        List<Structure> all = scene.getStructures();
        if (all.isEmpty()) {
            return WITHOUT_SCENE;
        }
        DoubleSummaryStatistics x = all.stream().mapToDouble(Structure::getX).summaryStatistics();
        return new StartingValues(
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

    /** The value of a setting in a kind of study; empty to leave it to the study. */
    String value(String kind, String key) {
        return switch (key) {
            case "frequency" ->
                switch (kind) {
                    case "rcs", "doppler" -> "435MHz";
                    case "link" -> "450MHz";
                    default -> "113MHz";
                };
            case "ground" -> "vor".equals(kind) || "link".equals(kind) ? "medium-dry-ground" : "none";
            case "ground-level" -> z(0);
            case "beacon", "loop" -> at(west - CLEARANCE, 5);
            case "dipole", "antenna" -> at(west - CLEARANCE, 30);
            case "transmitter" -> "link".equals(kind) ? at(west - CLEARANCE, 30) : "";
            case "receiver" -> at(east + CLEARANCE, 30);
            case "orbit" -> "20km," + z(900) + ",1440";
            case "circle" -> at((west + east) / 2, 300) + "," + ((east - west) / 2 + CLEARANCE) + ",360";
            case "reference" -> "fullwave";
            case "radial" -> "90,5km:40km:50," + z(900);
            case "bearing" -> "rcs".equals(kind) ? "0:359:1" : "270";

            case "direction" -> "1,0,0";
            case "axis" -> "0,0,1";
            case "power" -> "1W";
            case "rpm" -> speedKnown ? "" : "12";
            default -> "";
        };
    }

    private String at(long x, double height) {
        return x + "," + north + "," + z(height);
    }

    private String z(double height) {
        return BigDecimal.valueOf(ground)
                .add(BigDecimal.valueOf(height))
                .stripTrailingZeros()
                .toPlainString();
    }
}
