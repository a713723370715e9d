package org.cylscatter.mapping.internal;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.io.Quantities;

/** The values of a structure that a rule can give. Each is written in lower case. */
enum Target {
    KIND(Unit.TEXT),
    ID(Unit.TEXT),
    X(Unit.LENGTH),
    Y(Unit.LENGTH),
    Z(Unit.LENGTH),
    LONGITUDE(Unit.ANGLE),
    LATITUDE(Unit.ANGLE),
    HEIGHT(Unit.LENGTH),
    BASE_RADIUS(Unit.LENGTH),
    BASE_DIAMETER(Unit.LENGTH),
    TOP_RADIUS(Unit.LENGTH),
    TOP_DIAMETER(Unit.LENGTH),
    STATIONS(Unit.TEXT),
    STATION_HEIGHT(Unit.LENGTH),
    STATION_RADIUS(Unit.LENGTH),
    STATION_DIAMETER(Unit.LENGTH),
    HUB_HEIGHT(Unit.LENGTH),
    ROTOR_DIAMETER(Unit.LENGTH),
    YAW(Unit.ANGLE),
    ROTOR_ANGLE(Unit.ANGLE),
    RPM(Unit.NUMBER),
    LEG_COUNT(Unit.NUMBER),
    LEG_RADIUS(Unit.LENGTH),
    WIDTH(Unit.LENGTH),
    TOP_WIDTH(Unit.LENGTH),
    BEARING(Unit.ANGLE),
    MATERIAL(Unit.WORD),
    PERMITTIVITY(Unit.NUMBER),
    CONDUCTIVITY(Unit.NUMBER),
    WALL(Unit.LENGTH),
    CORE_RADIUS(Unit.LENGTH),
    BLADE_MATERIAL(Unit.WORD),
    BLADE_PERMITTIVITY(Unit.NUMBER),
    BLADE_CONDUCTIVITY(Unit.NUMBER),
    BLADE_WALL(Unit.LENGTH),
    BLADE_CORE_RADIUS(Unit.LENGTH),
    MATERIAL_HEIGHT(Unit.LENGTH),
    BRACING(Unit.WORD),
    BAY_HEIGHT(Unit.LENGTH),
    DIAGONAL_RADIUS(Unit.LENGTH),
    RUNG_RADIUS(Unit.LENGTH),
    GUY_LEVELS(Unit.NUMBER),
    GUYS(Unit.TEXT),
    GUY_HEIGHT(Unit.LENGTH),
    GUY_ANCHOR_DISTANCE(Unit.LENGTH),
    GUY_RADIUS(Unit.LENGTH),
    WIRES(Unit.TEXT),
    WIRE_X1(Unit.LENGTH),
    WIRE_Y1(Unit.LENGTH),
    WIRE_Z1(Unit.LENGTH),
    WIRE_X2(Unit.LENGTH),
    WIRE_Y2(Unit.LENGTH),
    WIRE_Z2(Unit.LENGTH),
    WIRE_RADIUS(Unit.LENGTH);

    private enum Unit {
        TEXT,
        WORD,
        LENGTH,
        ANGLE,
        NUMBER
    }

    private final Unit unit;

    Target(Unit unit) {
        this.unit = unit;
    }

    static Target named(String key, String place) {
        for (Target target : values()) {
            if (target.key().equals(key)) {
                return target;
            }
        }
        String known = Arrays.stream(values()).map(Target::key).collect(Collectors.joining(", "));
        throw Rule.wrong(place, "'" + key + "' is nothing that a rule can give; write one of " + known + ".");
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether a rule may state a name in place of a feature. */
    boolean takesWord() {
        return unit == Unit.WORD;
    }

    /** The metres or degrees in a unit, which may be empty. */
    double factor(String name, String place) {
        if (name.isEmpty() || unit == Unit.ANGLE && name.equals("deg")) {
            return 1;
        }
        if (unit == Unit.ANGLE && name.equals("rad")) {
            return Math.toDegrees(1);
        }
        if (unit != Unit.LENGTH || !name.matches("\\p{Alpha}+")) {
            String wanted =
                    unit == Unit.ANGLE ? "write deg or rad." : unit == Unit.LENGTH ? "write m or ft." : "leave it out.";
            throw Rule.wrong(place, "'" + name + "' is no unit of " + key() + "; " + wanted);
        }
        try {
            return Quantities.length("1 " + name);
        } catch (InvalidInputException e) {
            throw Rule.wrong(place, "'" + name + "' is no unit of length; write m, km, cm, mm, ft or NM.");
        }
    }
}
