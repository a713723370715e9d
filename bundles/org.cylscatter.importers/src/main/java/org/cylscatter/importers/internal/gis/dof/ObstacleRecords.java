package org.cylscatter.importers.internal.gis.dof;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cylscatter.importers.GisCodes;
import org.cylscatter.importers.ImportOptions;
import org.cylscatter.importers.SceneDraft;
import org.cylscatter.importers.internal.gis.GisDraft;
import org.cylscatter.importers.internal.gis.GisFeature;
import org.cylscatter.importers.internal.gis.GisInput;
import org.cylscatter.io.FileErrors;
import org.cylscatter.io.IoCodes;

/** One pass over the records of a Digital Obstacle File, whose heights are feet. */
final class ObstacleRecords {
    private static final Pattern RECORD = Pattern.compile("(?<id>\\w\\w-\\w{6}) (?<verified>[OU]) (?<place>.{20,26}?)"
            + " (?<lat>\\d\\d [0-5]\\d (?:[0-5]\\d\\.\\d\\d|60\\.00)[NS])"
            + " (?<lon>[ \\d]{2}\\d [0-5]\\d (?:[0-5]\\d\\.\\d\\d|60\\.00)[EW])"
            + " (?<type>\\S.{0,17}?) ++(?<count>\\d) (?<agl>\\d{5}) (?<amsl>[-\\d]\\d{4})(?<rest> .*)?");
    private static final Pattern HEADER = Pattern.compile("CURRENCY DATE.*|LATITUDE +LONGITUDE.*|OAS#.*|[-\\x1A]*");
    private static final Pattern ACTION = Pattern.compile(" ([A-Z]) \\d{7}$");
    private static final Set<String> TURBINES = Set.of("WINDMILL", "WIND TURBINE");
    private static final Set<String> MASTS =
            Set.of("TOWER", "POLE", "UTILITY POLE", "MET", "MET TOWER", "ANTENNA", "STACK", "T-L TWR");
    private static final GisDraft.Doubt GROUP = new GisDraft.Doubt(
            GisCodes.INCOMPLETE,
            "records stand for several obstacles each and became one structure each",
            "Add the others from another source.");

    private final Path file;
    private final GisDraft scene;

    ObstacleRecords(Path file, ImportOptions options) {
        this.file = file;
        scene = new GisDraft(file, options);
    }

    SceneDraft read() {
        try (BufferedReader in = new BufferedReader(GisInput.open(file))) {
            long count = 0;
            for (String text = in.readLine(); text != null; text = in.readLine()) {
                long line = ++count;
                String record = text.strip();
                if (!HEADER.matcher(record).matches()) {
                    scene.attempt(() -> add(record, line));
                }
            }
        } catch (IOException e) {
            throw FileErrors.unreadable(file, e);
        }
        return scene.finish();
    }

    private void add(String text, long line) {
        Matcher record = RECORD.matcher(text);
        if (!record.matches()) {
            throw GisInput.error(
                    file,
                    line,
                    IoCodes.MALFORMED_FILE,
                    GisInput.quote(text) + " is no whole obstacle record; restore its columns, or delete the line.");
        }
        String id = record.group("id");
        String type = record.group("type");
        Map<String, String> properties = properties(record);
        boolean wanted = TURBINES.contains(type) || MASTS.contains(type);
        String kind = TURBINES.contains(type) ? "turbine" : "mast";
        properties.put("kind", wanted ? kind : "other");
        if ("D".equals(properties.get("action"))) {
            properties.put(GisFeature.STATUS, "dismantled");
        }
        GisFeature feature = new GisFeature(
                line, id, degrees(record.group("lon")), degrees(record.group("lat")), Double.NaN, properties);
        if (wanted && Integer.parseInt(record.group("agl")) == 0) {
            if (!scene.cutsOff(feature, SceneDraft.LONGITUDE_LATITUDE)) {
                scene.skip("of no height", id, line);
            }
            return;
        }
        if (wanted && Integer.parseInt(record.group("count")) > 1) {
            scene.doubt(feature, GROUP);
        }
        scene.add(feature, SceneDraft.LONGITUDE_LATITUDE);
    }

    /** The fields under the names that the file's CSV form has for them. */
    private static Map<String, String> properties(Matcher record) {
        Map<String, String> properties = new LinkedHashMap<>();
        String place = record.group("place");
        properties.put("oas", record.group("id"));
        properties.put("verified", record.group("verified"));
        properties.put("country", place.substring(0, 2));
        properties.put("state", place.substring(3, 5));
        properties.put("city", place.substring(5));
        properties.put("type", record.group("type"));
        properties.put("quantity", record.group("count"));
        properties.put("agl", String.valueOf(Integer.parseInt(record.group("agl"))));
        properties.put("amsl", String.valueOf(Integer.parseInt(record.group("amsl"))));
        Matcher action = ACTION.matcher(record.group());
        properties.put("action", action.find() ? action.group(1) : "");
        return properties;
    }

    private static double degrees(String angle) {
        String[] parts = angle.substring(0, angle.length() - 1).strip().split(" +", -1);
        double degrees =
                Integer.parseInt(parts[0]) + Integer.parseInt(parts[1]) / 60.0 + Double.parseDouble(parts[2]) / 3600;
        return angle.endsWith("S") || angle.endsWith("W") ? -degrees : degrees;
    }
}
