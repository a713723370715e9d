package org.cylscatter.ui.study;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cylscatter.api.GroundPreset;
import org.cylscatter.pipeline.Setting;
import org.cylscatter.ui.parts.Wording;

/**
 * How the settings of a kind of study are presented. Those that it does not name are folded away.
 *
 * @param main the keys of the main settings and the labels of the forks, in order
 */
record Form(String title, List<String> main, List<Fork> forks, Map<String, String> ownLabels) {
    /** A choice between groups of settings, of which only the chosen one counts. */
    record Fork(String label, List<Branch> branches) {}

    /** One such group. */
    record Branch(String label, List<String> keys) {}

    private static final Fork PATH = new Fork(
            "Flight path",
            List.of(branch("Orbit", "orbit"), branch("Radial", "radial"), branch("Track from a file", "points")));
    private static final Fork SOURCE = new Fork(
            "Source",
            List.of(
                    branch("Plane wave", "direction polarization"),
                    branch("Dipole", "dipole axis"),
                    branch("Loop", "loop"),
                    branch("Antenna", "antenna power polarization pattern heading tilt"),
                    branch("Sampled field, near source", "sampled source"),
                    branch("Sampled field, distant source", "sampled direction")));
    private static final Fork RECEIVERS = new Fork(
            "Receivers",
            List.of(
                    branch("Circle", "circle"),
                    branch("Line", "line"),
                    branch("Grid", "grid"),
                    branch("From a file", "points")));
    private static final Fork PLANE =
            new Fork("Plane", List.of(branch("Level", "x y z"), branch("Vertical", "from to step z")));

    private static final Map<String, String> LABELS = Map.ofEntries(
            Map.entry("polarization", "Polarisation"),
            Map.entry("ground-level", "Ground level (m)"),
            Map.entry("beacon", "Beacon (x,y,z)"),
            Map.entry("type", "Beacon type"),
            Map.entry("orbit", "Orbit (radius,z,points)"),
            Map.entry("points", "Track"),
            Map.entry("bearing", "Radar bearing (\u00B0)"),
            Map.entry("elevation", "Radar elevation (\u00B0)"),
            Map.entry("receiver", "Receiver (x,y,z)"),
            Map.entry("tx-pattern", "Transmitter pattern"),
            Map.entry("tx-heading", "Transmitter heading (\u00B0)"),
            Map.entry("tx-tilt", "Transmitter tilt (\u00B0)"),
            Map.entry("rx-pattern", "Receiver pattern"),
            Map.entry("rx-heading", "Receiver heading (\u00B0)"),
            Map.entry("rx-tilt", "Receiver tilt (\u00B0)"),
            Map.entry("direction", "Direction (x,y,z)"),
            Map.entry("dipole", "Dipole (x,y,z)"),
            Map.entry("axis", "Axis (x,y,z)"),
            Map.entry("loop", "Loop (x,y,z)"),
            Map.entry("antenna", "Antenna (x,y,z)"),
            Map.entry("heading", "Heading (\u00B0)"),
            Map.entry("tilt", "Tilt (\u00B0)"),
            Map.entry("sampled", "Sampled field"),
            Map.entry("source", "Comes from (x,y,z)"),
            Map.entry("x", "x (m)"),
            Map.entry("y", "y (m)"),
            Map.entry("z", "z (m)"),
            Map.entry("from", "From (x,y)"),
            Map.entry("to", "To (x,y)"),
            Map.entry("step", "Step (m)"),
            Map.entry("rotors", "Add rotors"),
            Map.entry("exclude", "Leave out"),
            Map.entry("yaw", "Yaw (\u00B0)"),
            Map.entry("rotor-angle", "Rotor angle (\u00B0)"),
            Map.entry("rpm", "Speed (rpm)"));

    static Form of(String kind) {
        return switch (kind) {
            case "vor" ->
                new Form(
                        "VOR bearing error",
                        main("frequency;beacon;type;Flight path;orbit;radial;points;limit"),
                        List.of(PATH),
                        Map.of("limit", "Largest error (\u00B0)"));
            case "rcs" ->
                new Form(
                        "Radar cross section",
                        main("frequency;polarization;bearing;elevation;limit"),
                        List.of(),
                        Map.of("limit", "Largest RCS (dBsm)", "transmitter", "Bistatic transmitter"));
            case "link" ->
                new Form(
                        "Radio link",
                        main("frequency;transmitter;receiver;polarization;power;limit"),
                        List.of(),
                        Map.of("limit", "Least C/I (dB)", "transmitter", "Transmitter (x,y,z)"));
            case "map" ->
                new Form(
                        "Field map",
                        main("frequency;Source;sampled;source;direction;dipole;axis;loop;antenna;power;polarization;"
                                + "pattern;heading;tilt;field;Plane;x;y;from;to;step;z"),
                        List.of(SOURCE, PLANE),
                        Map.of());
            case "doppler" ->
                new Form(
                        "Rotor Doppler",
                        main("frequency;polarization;bearing;elevation;turbine;yaw;rpm"),
                        List.of(),
                        Map.of());
            case "compare" ->
                new Form(
                        "Model comparison",
                        main("frequency;Source;sampled;source;direction;dipole;axis;loop;antenna;power;polarization;"
                                + "pattern;heading;tilt;Receivers;circle;line;grid;points;limit;reference"),
                        List.of(SOURCE, RECEIVERS),
                        Map.of(
                                "limit",
                                "Largest error (dB or %)",
                                "points",
                                "Points",
                                "circle",
                                "Circle (x,y,z,radius,points)"));
            default -> new Form(Wording.heading(kind), main("frequency"), List.of(), Map.of());
        };
    }

    private static List<String> main(String keys) {
        return List.of((keys + ";model;ground;ground-level").split(";", -1));
    }

    private static Branch branch(String label, String keys) {
        return new Branch(label, List.of(keys.split(" ", -1)));
    }

    String label(String key) {
        return ownLabels.getOrDefault(key, LABELS.getOrDefault(key, Wording.heading(key)));
    }

    /** The values to choose from; none for a setting that is typed. */
    static List<String> choices(String key, Catalog catalog) {
        return switch (key) {
            case "model", "reference" -> List.copyOf(catalog.models().keySet());
            case "polarization" -> List.of("V", "H");
            case "type" -> List.of("conventional", "doppler");
            case "attribution" -> List.of("last", "first");
            case "field" -> List.of("relative", "total", "scattered");
            case "ground" ->
                Stream.concat(
                                Stream.of("none", "pec"),
                                Stream.of(GroundPreset.values()).map(preset -> preset.name()
                                        .toLowerCase(Locale.ROOT)
                                        .replace('_', '-')))
                        .toList();
            default -> List.of();
        };
    }

    /** What a setting means, and how it is written. */
    static String help(Setting setting, Catalog catalog) {
        return switch (setting.key()) {
            case "limit" ->
                "The result says whether this limit is kept, exceeded or unproven. Leave it empty for no verdict.";
            case "model" ->
                catalog.models().entrySet().stream()
                        .map(model -> model.getKey() + ": " + model.getValue())
                        .collect(Collectors.joining("\n"));
            default -> setting.help() + (setting.label().matches(".*[,:].*") ? "\nWrite " + setting.label() + "." : "");
        };
    }
}
