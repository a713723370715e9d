package org.cylscatter.jobs.option;

import java.util.List;
import java.util.Locale;
import org.cylscatter.io.Quantities;
import org.cylscatter.jobs.Arguments;
import org.cylscatter.jobs.Parameter;
import org.cylscatter.jobs.ParameterGroup;
import org.cylscatter.jobs.value.Refusals;
import org.cylscatter.jobs.value.Values;
import org.cylscatter.mapping.BladeMaterial;
import org.cylscatter.mapping.MappedScene;
import org.cylscatter.mapping.SceneMapping;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.scene.model.Structure;
import org.cylscatter.scene.model.Turbine;
import org.jspecify.annotations.Nullable;

/** The options that add nacelles and blades to the turbines, and place them. */
public final class RotorOptions {
    private static final Parameter ROTORS = Parameter.flag(
                    "rotors",
                    "Add each turbine's nacelle and blades as round cylinders, without coupling: an estimate.")
            .withTitle("Add rotors")
            .withGroup(ParameterGroup.MORE);

    private static final Parameter YAW = Parameter.of(
                    "yaw",
                    "DEG",
                    "The compass bearing from every tower to its hub, which is where the wind comes from."
                            + " Implies --rotors.")
            .withUnit("\u00B0")
            .withGroup(ParameterGroup.MORE);

    private static final Parameter ROTOR_ANGLE = Parameter.of(
                    "rotor-angle",
                    "DEG",
                    "From straight up to the first blade, clockwise as seen from upwind. Implies --rotors.")
            .withUnit("\u00B0")
            .withGroup(ParameterGroup.MORE);

    private static final Parameter BLADES = Parameter.of(
                    "blades",
                    "MATERIAL",
                    "What all blades are: metal, or glass-fibre for shells with a down conductor. Default: what the"
                            + " scene says, and else metal. Implies --rotors.")
            // Not closed choices, of which a form always takes one.
            .withSuggestions("metal", "glass-fibre")
            .withGroup(ParameterGroup.MORE);

    /** The settings, in the order in which they are shown. */
    public static final List<Parameter> PARAMETERS = List.of(ROTORS, YAW, ROTOR_ANGLE, BLADES);

    private final boolean wanted;
    private final @Nullable String yaw;
    private final @Nullable String angle;
    private final @Nullable BladeMaterial blades;

    /** Takes their values. */
    public RotorOptions(Arguments arguments) {
        wanted = arguments.flag(ROTORS);
        yaw = arguments.text(YAW).orElse(null);
        angle = arguments.text(ROTOR_ANGLE).orElse(null);
        blades = arguments.read(BLADES, RotorOptions::material).orElse(null);
    }

    private static BladeMaterial material(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "metal" -> BladeMaterial.METAL;
            case "glass-fibre" -> BladeMaterial.GLASS_FIBRE;
            default -> throw Refusals.invalid("'" + name + "' is no material of blades; write metal or glass-fibre.");
        };
    }

    /** Turns the scene's turbines as the options say, and maps it. */
    public MappedScene map(Scene scene, ServiceLookup services, boolean needed) {
        for (Structure structure : scene.getStructures()) {
            if (structure instanceof Turbine turbine) {
                if (yaw != null) {
                    turbine.setYawDeg(Values.of("--yaw", yaw, Quantities::number));
                }
                if (angle != null) {
                    turbine.setRotorAngleDeg(Values.of("--rotor-angle", angle, Quantities::number));
                }
            }
        }
        SceneMapping mapping = services.best(SceneMapping.class);
        if (blades != null) {
            return mapping.withBlades(blades).withRotors().map(scene);
        }
        return (needed || wanted || yaw != null || angle != null ? mapping.withRotors() : mapping).map(scene);
    }
}
