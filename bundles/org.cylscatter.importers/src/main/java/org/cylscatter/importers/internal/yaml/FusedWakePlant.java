package org.cylscatter.importers.internal.yaml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cylscatter.api.Codes;
import org.cylscatter.io.IoCodes;
import org.cylscatter.scene.SceneCodes;
import org.cylscatter.scene.SourceLines;
import org.cylscatter.scene.model.BladeStation;
import org.cylscatter.scene.model.Blades;
import org.cylscatter.scene.model.LatticeMast;
import org.cylscatter.scene.model.SceneFactory;
import org.cylscatter.scene.model.Structure;
import org.cylscatter.scene.model.TurbineType;
import org.jspecify.annotations.Nullable;

/** Reads a FUSED-Wake plant: turbines and met masts in a UTM zone. */
final class FusedWakePlant {
    /** The latitude bands of UTM, 8 degrees each from 80 degrees south. */
    private static final String BANDS = "CDEFGHJKLMNPQRSTUVWX";

    private static final double METRES_PER_DEGREE = 111e3;
    private static final double SOUTHERN_NORTHING = 1e7;

    private static final double MAST_WIDTH = 1.5;
    private static final double MAST_LEG_RADIUS = 0.05;

    private final YamlDraft site;
    private final Map<String, YamlNode> definitions = new HashMap<>();

    FusedWakePlant(YamlDraft site) {
        this.site = site;
    }

    void read(YamlNode root) {
        for (YamlNode definition : root.get("turbine_types").oneOrMore()) {
            String name = definition.get("name").text();
            if (definitions.put(name, definition) != null) {
                throw definition.error(IoCodes.AMBIGUOUS, "type '" + name + "' is defined twice; delete one.");
            }
        }
        YamlNode utm = root.get("plant_data", "utm");
        double highestHub = 0;
        for (YamlNode entry : root.get("layout").items()) {
            TurbineType type = type(entry);
            highestHub = Math.max(highestHub, type.getHubHeight());
            add(YamlDraft.turbine(entry.get("name").textOr(site.nextId()), type), entry, utm);
        }
        List<String> unplaced = new ArrayList<>();
        int masts = 0;
        for (YamlNode entry : root.get("metmasts").oneOrMore()) {
            masts++;
            String id = entry.get("name").textOr("M" + masts);
            if (entry.has("position")) {
                add(mast(id, entry.get("height").size(), highestHub), entry, utm);
            } else {
                unplaced.add(id);
            }
        }
        site.skip(root.get("metmasts"), unplaced, "of metmasts, for want of a position");
        YamlNode transformers = root.get("transformers");
        site.skip(
                transformers,
                transformers.oneOrMore().stream()
                        .map(entry -> entry.has("name") ? entry.get("name").text() : "line " + entry.line())
                        .toList(),
                "of transformers");
    }

    private TurbineType type(YamlNode entry) {
        YamlNode key = entry.get("turbine_type");
        if (definitions.isEmpty()) {
            return site.assumedType(key.textOr(""), Double.NaN, Double.NaN, entry);
        }
        YamlNode definition = !key.isGiven() && definitions.size() == 1
                ? definitions.values().iterator().next()
                : definitions.get(key.text());
        if (definition == null) {
            throw key.error(SceneCodes.UNKNOWN_TYPE, "type '" + key.text() + "' is not in turbine_types; add it.");
        }
        TurbineType type = site.type(definition);
        if (type.getBlades() == null && definition.get("blade").has("geometry")) {
            type.setBlades(blades(definition.get("blade", "geometry")));
        }
        return type;
    }

    /** Each row starts with a radius and a chord. */
    private static Blades blades(YamlNode geometry) {
        Blades blades = SceneFactory.eINSTANCE.createBlades();
        blades.setCount(3);
        blades.getAssumed().add("count");
        for (YamlNode row : geometry.items()) {
            if (row.items().size() < 2) {
                throw row.wrong("rows that start with a radius and a chord");
            }
            BladeStation station = SceneFactory.eINSTANCE.createBladeStation();
            station.setSpan(row.item(0).number());
            station.setChord(row.item(1).number());
            SourceLines.mark(station, row.file().path(), row.line());
            blades.getStations().add(station);
        }
        return blades;
    }

    private static LatticeMast mast(String id, double height, double otherwise) {
        LatticeMast mast = SceneFactory.eINSTANCE.createLatticeMast();
        mast.setId(id);
        mast.setHeight(Double.isNaN(height) ? otherwise : height);
        mast.setLegCount(3);
        mast.setLegRadius(MAST_LEG_RADIUS);
        mast.setWidth(MAST_WIDTH);
        if (Double.isNaN(height)) {
            mast.getAssumed().add("height");
        }
        mast.getAssumed().addAll(List.of("legCount", "legRadius", "width"));
        return mast;
    }

    private void add(Structure structure, YamlNode entry, YamlNode utm) {
        double[] at = entry.get("position").numbers();
        if (at.length != 2) {
            throw entry.get("position")
                    .error(Codes.INVALID_VALUE, "position has " + at.length + " values; give [easting, northing].");
        }
        site.add(structure, new double[] {at[0], at[1], Double.NaN}, crs(utm, at[1], entry), entry);
    }

    private @Nullable String crs(YamlNode utm, double northing, YamlNode entry) {
        if (!utm.isGiven() || !utm.has("letter") && site.isCrsGiven()) {
            return null;
        }
        double zone = utm.get("code").number();
        if (zone < 1 || zone > 60 || zone != Math.rint(zone)) {
            throw utm.get("code").wrong("a UTM zone from 1 to 60");
        }
        String letter = utm.get("letter").textOr("").toUpperCase(Locale.ROOT);
        int band = letter.length() == 1 ? BANDS.indexOf(letter) : -1;
        if (band < 0) {
            throw utm.get("letter").wrong("the latitude band, from C to X");
        }
        boolean north = band >= BANDS.indexOf('N');
        // Band S is in the north, but is often written for south. N is north either way.
        double latitude = (north ? northing : northing - SOUTHERN_NORTHING) / METRES_PER_DEGREE;
        if (!"N".equals(letter) && Math.abs(latitude - (8 * band - 76)) > 8) {
            throw entry.error(
                    IoCodes.AMBIGUOUS,
                    "the northing " + Math.round(northing) + " is not in the UTM band " + letter + "; correct the"
                            + " position, or give the band: C to M in the south, N to X in the north.");
        }
        return "EPSG:" + ((north ? 32600 : 32700) + (int) zone);
    }
}
