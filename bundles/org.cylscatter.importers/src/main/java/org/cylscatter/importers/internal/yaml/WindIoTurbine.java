package org.cylscatter.importers.internal.yaml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.importers.ImportCodes;
import org.cylscatter.importers.internal.built.Materials;
import org.cylscatter.io.IoCodes;
import org.cylscatter.scene.SceneCodes;
import org.cylscatter.scene.SourceLines;
import org.cylscatter.scene.model.BladeStation;
import org.cylscatter.scene.model.Blades;
import org.cylscatter.scene.model.Nacelle;
import org.cylscatter.scene.model.SceneFactory;
import org.cylscatter.scene.model.Station;
import org.cylscatter.scene.model.TurbineType;
import org.jspecify.annotations.Nullable;

/** Reads the shape of a windIO turbine of version 1 or 2. */
final class WindIoTurbine {
    private static final String SHAPE_LEFT_OUT = "shape-left-out";

    /** In metres: a gap that comes from rounding, and the chord of a pointed tip. */
    private static final double MILLIMETRE = 1e-3;

    private static final double TOWER_PER_HUB = 0.98;
    private static final double NACELLE_LENGTH_PER_ROTOR = 0.1;
    private static final double NACELLE_WIDTH_PER_ROTOR = 0.04;

    private final YamlDraft site;
    private final YamlNode assembly;
    private final YamlNode components;
    private final YamlNode drivetrain;
    private final boolean inDegrees;

    WindIoTurbine(YamlNode root, YamlDraft site) {
        this.site = site;
        assembly = root.get("assembly");
        components = root.get("components");
        YamlNode drive = components.first("drivetrain", "nacelle");
        drivetrain =
                drive.has("drivetrain") || drive.has("outer_shape") ? drive.first("drivetrain", "outer_shape") : drive;
        YamlNode version = root.get("windIO_version");
        String major = version.textOr("").replaceAll("^v|\\..*", "");
        if (!List.of("", "0", "1", "2").contains(major)) {
            throw version.error(
                    SceneCodes.NEWER_FORMAT, "windIO_version is '" + version.text() + "'; give version 1 or 2.");
        }
        // The layout tells the version where the file does not.
        inDegrees = major.isEmpty()
                ? components.get("tower").has("outer_shape")
                        || components.get("blade").has("outer_shape")
                : "2".equals(major);
    }

    TurbineType read(String name) {
        List<Station> tower = stations(components.get("tower"));
        double top = tower.isEmpty() ? Double.NaN : tower.get(tower.size() - 1).getHeight();
        double hub = stated("hub_height");
        hub = Double.isNaN(hub) ? top + drivetrain.get("distance_tt_hub").numberIfGiven() : hub;
        boolean hubFromTower = Double.isNaN(hub) && !tower.isEmpty();
        Blades blades = blades();
        double rotor = stated("rotor_diameter");
        boolean coneMissing = false;
        if (Double.isNaN(rotor) && blades != null && hubPart().has("diameter")) {
            coneMissing = !blades.isSetConeDeg();
            double tip =
                    blades.getStations().get(blades.getStations().size() - 1).getSpan();
            rotor = 2 * tip * Math.cos(Math.toRadians(blades.getConeDeg()));
        }
        if (Double.isNaN(hub) && Double.isNaN(rotor) && tower.isEmpty()) {
            throw assembly.error(IoCodes.MISSING_VALUE, "the turbine has no size; give hub_height or a tower.");
        }
        TurbineType type = YamlDraft.plainType(name, hubFromTower ? top / TOWER_PER_HUB : hub, rotor);
        if (hubFromTower) {
            type.getAssumed().add(0, "hubHeight");
        }
        if (coneMissing) {
            type.getAssumed().add("rotorDiameter");
        }
        if (!tower.isEmpty()) {
            type.getTower().clear();
            type.getTower().addAll(tower);
            type.getAssumed().remove("tower");
            addMonopile(type);
            checkLayers(components.get("tower"));
        }
        for (String support : List.of("jacket", "floating_platform", tower.isEmpty() ? "monopile" : "")) {
            if (components.has(support)) {
                site.warnOnType(
                        components,
                        SHAPE_LEFT_OUT,
                        "the " + support + " is not read; add what is above the water as cylinders if it matters.");
            }
        }
        type.setBlades(blades);
        addNacelle(type);
        return type;
    }

    /** A size of the assembly; design tools write 0 for one that follows from the components. */
    private double stated(String key) {
        YamlNode size = assembly.get(key);
        return size.numberIfGiven() == 0 ? Double.NaN : size.size();
    }

    private static YamlNode shape(YamlNode component) {
        return component.first("outer_shape", "outer_shape_bem");
    }

    private static YamlNode axis(YamlNode component) {
        return (component.has("reference_axis") ? component : shape(component)).get("reference_axis");
    }

    private List<Station> stations(YamlNode component) {
        List<Station> stations = new ArrayList<>();
        if (component.entries().isEmpty()) {
            return stations;
        }
        YamlNode diameter = shape(component).get("outer_diameter");
        for (WindIoCurve.Point point : WindIoCurve.along(axis(component).get("z"), diameter)) {
            Station station = SceneFactory.eINSTANCE.createStation();
            station.setHeight(point.along());
            station.setRadius(point.value() / 2);
            SourceLines.mark(station, diameter.file().path(), diameter.line());
            stations.add(station);
        }
        for (String across : List.of("x", "y")) {
            YamlNode offsets = axis(component).get(across, "values");
            if (offsets.isGiven() && Arrays.stream(offsets.numbers()).anyMatch(d -> Math.abs(d) > MILLIMETRE)) {
                site.warnOnType(
                        offsets,
                        SHAPE_LEFT_OUT,
                        "the axis leaves " + across + " = 0, but is taken as upright at the turbine's position.");
            }
        }
        return stations;
    }

    /** A layer has no electrical constants, and its concrete is reinforced, so the tower stays metal. */
    private void checkLayers(YamlNode tower) {
        for (YamlNode layer : layers(tower)) {
            String material = layer.get("material").textOr("");
            if (Materials.isNoMetal(material)) {
                site.warnOnType(
                        layer,
                        ImportCodes.MATERIAL_ASSUMED,
                        "the tower has a layer of '" + material + "', and is taken for metal, as reinforced concrete"
                                + " is to a VOR. For a dielectric, give the layout the columns material and wall.");
                return;
            }
        }
    }

    /** What is only read for a warning must not fail the import. */
    private static List<YamlNode> layers(YamlNode tower) {
        try {
            return tower.first("structure", "internal_structure_2d_fem").get("layers").oneOrMore().stream()
                    .filter(layer -> !layer.get("material").textOr("").isEmpty())
                    .toList();
        } catch (InvalidInputException e) {
            return List.of();
        }
    }

    private void addMonopile(TurbineType type) {
        List<Station> monopile = stations(components.get("monopile"));
        double foot = type.getTower().get(0).getHeight();
        for (Station station : monopile) {
            if (Math.abs(station.getHeight() - foot) < MILLIMETRE / 2) {
                station.setHeight(foot);
            }
        }
        type.getMonopile().addAll(monopile);
    }

    private YamlNode hubPart() {
        YamlNode hub = components.get("hub");
        return shape(hub).has("diameter") ? shape(hub) : hub;
    }

    private @Nullable Blades blades() {
        YamlNode blade = components.get("blade");
        if (!shape(blade).has("chord")) {
            return null;
        }
        List<WindIoCurve.Point> chords =
                WindIoCurve.along(axis(blade).get("z"), shape(blade).get("chord"));
        Blades blades = SceneFactory.eINSTANCE.createBlades();
        YamlNode count = assembly.get("number_of_blades");
        if (count.isGiven() && count.number() != Math.rint(count.number())) {
            throw count.wrong("a whole number");
        }
        blades.setCount(count.isGiven() ? (int) count.number() : 3);
        if (!count.isGiven()) {
            blades.getAssumed().add("count");
        }
        YamlNode hub = hubPart();
        if (hub.has("cone_angle")) {
            blades.setConeDeg(degrees(hub.get("cone_angle")));
        }
        double root = hub.get("diameter").numberIfGiven() / 2;
        if (Double.isNaN(root) || chords.stream().anyMatch(point -> point.value() == 0)) {
            blades.getAssumed().add("stations");
        }
        if (Double.isNaN(root)) {
            double rest =
                    stated("rotor_diameter") / 2 - chords.get(chords.size() - 1).along();
            root = rest > 0 ? rest : 0;
        }
        for (WindIoCurve.Point point : chords) {
            BladeStation station = SceneFactory.eINSTANCE.createBladeStation();
            station.setSpan(root + point.along());
            station.setChord(point.value() == 0 ? MILLIMETRE : point.value());
            blades.getStations().add(station);
        }
        SourceLines.mark(blades, blade.file().path(), blade.line());
        return blades;
    }

    private void addNacelle(TurbineType type) {
        YamlNode overhang = drivetrain.get("overhang");
        YamlNode tilt = drivetrain.first("uptilt", "uptilt_angle");
        if (!overhang.isGiven() && !tilt.isGiven()) {
            return;
        }
        Nacelle nacelle = SceneFactory.eINSTANCE.createNacelle();
        nacelle.setLength(NACELLE_LENGTH_PER_ROTOR * type.getRotorDiameter());
        nacelle.setWidth(NACELLE_WIDTH_PER_ROTOR * type.getRotorDiameter());
        nacelle.setHeight(nacelle.getWidth());
        nacelle.getAssumed().addAll(List.of("length", "width", "height"));
        if (overhang.isGiven()) {
            boolean downwind = "downwind"
                    .equalsIgnoreCase(assembly.get("rotor_orientation").textOr(""));
            nacelle.setOverhang((downwind ? -1 : 1) * Math.abs(overhang.number()));
        }
        if (tilt.isGiven()) {
            nacelle.setTiltDeg(degrees(tilt));
        }
        type.setNacelle(nacelle);
    }

    private double degrees(YamlNode angle) {
        double degrees = inDegrees ? angle.number() : Math.toDegrees(angle.number());
        if (Math.abs(degrees) > 45) {
            throw angle.wrong("at most 45 degrees, in radians for windIO 1 and in degrees for windIO 2");
        }
        return degrees;
    }
}
