package org.cylscatter.mapping.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Makeup;
import org.cylscatter.api.Material;
import org.cylscatter.api.RadiusProfile;
import org.cylscatter.api.Rotor;
import org.cylscatter.api.Vector3;
import org.cylscatter.mapping.BladeMaterial;
import org.cylscatter.scene.BladeStations;
import org.cylscatter.scene.Makeups;
import org.cylscatter.scene.model.BladeStation;
import org.cylscatter.scene.model.Blades;
import org.cylscatter.scene.model.Nacelle;
import org.cylscatter.scene.model.Turbine;
import org.cylscatter.scene.model.TurbineType;
import org.jspecify.annotations.Nullable;

/** A turbine's nacelle and blades as round cylinders, with defaults that scale with the rotor for what is not known. */
final class RotorShapes {
    /** The default nacelle's sizes, as shares of the rotor's radius. */
    private static final double NACELLE_LENGTH = 0.2;

    private static final double NACELLE_WIDTH = 0.06;
    private static final double OVERHANG = 0.08;
    private static final int BLADES = 3;

    /** A pointed tip gets this share of the largest chord, since a cylinder needs a radius. */
    private static final double LEAST_CHORD = 0.01;

    /** The default shell (m): a wall of 2.1 cm for a radius of 63 m, and a conductor of 50 square millimetres. */
    private static final double RADIUS_PER_WALL = 3000;

    private static final double THINNEST_WALL = 0.01;
    private static final double THICKEST_WALL = 0.04;
    private static final double CONDUCTOR_RADIUS = 0.004;

    /** A blade's least radius over that of its wall and core together, so that no layer vanishes. */
    private static final double CLEARANCE = 1.05;

    private final Turbine turbine;
    private final TurbineType type;
    private final Set<String> assumed = new LinkedHashSet<>();
    private final double radius;
    private final Vector3 shaft;
    private final Vector3 up;
    private final Vector3 hub;
    private final double overhang;
    private final @Nullable BladeMaterial chosen;
    private final @Nullable Makeup makeup;

    /** With blades of a chosen material, or else as the turbine's type says. */
    RotorShapes(Turbine turbine, @Nullable BladeMaterial chosen) {
        this.chosen = chosen;
        this.turbine = turbine;
        type = turbine.getType();
        radius = known(type.isSetRotorDiameter(), type.getRotorDiameter(), "rotor diameter", type.getHubHeight()) / 2;
        Nacelle nacelle = type.getNacelle();
        boolean given = nacelle != null;
        overhang = known(
                given && nacelle.isSetOverhang(), given ? nacelle.getOverhang() : 0, "overhang", OVERHANG * radius);
        double tilt =
                Math.toRadians(known(given && nacelle.isSetTiltDeg(), given ? nacelle.getTiltDeg() : 0, "tilt", 0));
        double yaw = Math.toRadians(known(turbine.isSetYawDeg(), turbine.getYawDeg(), "yaw", 0));
        Vector3 upwind = new Vector3(Math.sin(yaw), Math.cos(yaw), 0);
        shaft = upwind.times(Math.cos(tilt)).plus(Vector3.UP.times(Math.sin(tilt)));
        up = Vector3.UP.times(Math.cos(tilt)).minus(upwind.times(Math.sin(tilt)));
        hub = new Vector3(turbine.getX(), turbine.getY(), turbine.getZ() + type.getHubHeight())
                .plus(upwind.times(overhang));
        makeup = chosen == BladeMaterial.METAL
                ? null
                : Makeups.of(type.getBladeMakeup()).orElseGet(() -> chosen == null ? null : usualShell());
    }

    private Makeup usualShell() {
        assumed.addAll(List.of("blade wall", "down conductor"));
        return Makeup.solid(Material.GLASS_FIBRE)
                .withWall(Math.max(THINNEST_WALL, Math.min(THICKEST_WALL, radius / RADIUS_PER_WALL)))
                .withCore(CONDUCTOR_RADIUS);
    }

    private double known(boolean isSet, double value, String name, double otherwise) {
        if (!isSet) {
            assumed.add(name);
        }
        return isSet ? value : otherwise;
    }

    /** From the hub back over the tower, as wide as the mean of the housing's width and height. */
    Cylinder nacelle() {
        Nacelle nacelle = type.getNacelle();
        if (nacelle == null) {
            assumed.add("nacelle");
        }
        RadiusProfile profile = nacelle == null
                ? RadiusProfile.straight(NACELLE_LENGTH * radius, NACELLE_WIDTH * radius / 2)
                : RadiusProfile.straight(nacelle.getLength(), (nacelle.getWidth() + nacelle.getHeight()) / 4);
        return part("nacelle", hub, shaft.times(overhang < 0 ? 1 : -1), profile);
    }

    /** Each blade is as wide as its chord from every side. */
    Rotor rotor() {
        Blades blades = type.getBlades();
        double cone = 0;
        if (blades == null) {
            assumed.add("blades");
        } else {
            cone = Math.toRadians(known(blades.isSetConeDeg(), blades.getConeDeg(), "cone", 0));
        }
        List<BladeStation> stations = BladeStations.of(type);
        double root = stations.get(0).getSpan();
        double least = Math.max(LEAST_CHORD * chords().max().orElseThrow(), chordForMakeup());
        RadiusProfile profile = RadiusProfile.of(
                stations.stream()
                        .mapToDouble(station -> station.getSpan() - root)
                        .toArray(),
                chords().map(chord -> Math.max(least, chord) / 2).toArray());
        Vector3 axis = up.times(Math.cos(cone)).plus(shaft.times(Math.sin(overhang < 0 ? -cone : cone)));
        Cylinder blade = part("blade", hub.plus(axis.times(root)), axis, profile);
        Rotor rotor = Rotor.of(
                        hub,
                        shaft,
                        makeup == null ? blade : blade.withMakeup(makeup),
                        blades == null ? BLADES : blades.getCount())
                .withAngle(Math.toRadians(
                        known(turbine.isSetRotorAngleDeg(), turbine.getRotorAngleDeg(), "rotor angle", 0)));
        return turbine.isSetSpeedRpm() ? rotor.withSpeedRpm(turbine.getSpeedRpm()) : rotor;
    }

    private DoubleStream chords() {
        return BladeStations.of(type).stream().mapToDouble(BladeStation::getChord);
    }

    private double chordForMakeup() {
        return makeup == null
                ? 0
                : 2 * CLEARANCE * (makeup.wall().orElse(0) + makeup.coreRadius().orElse(0));
    }

    boolean isMetal() {
        return makeup == null;
    }

    /** Whether the blades are metal only because nothing says what they are. */
    boolean isMetalByDefault() {
        return chosen == null && type.getBladeMakeup() == null;
    }

    /** Whether a blade is somewhere wider than its chord, to hold its wall and core. */
    boolean isWidened() {
        return chords().min().orElseThrow() < chordForMakeup();
    }

    /** The names of the values that the shapes so far took from defaults. */
    Set<String> assumed() {
        return assumed;
    }

    private Cylinder part(String name, Vector3 foot, Vector3 axis, RadiusProfile profile) {
        return Cylinder.upright(turbine.getId() + "/" + name, foot, profile)
                .withAxis(axis)
                .withStructure(turbine.getId())
                .withCoupling(false);
    }
}
