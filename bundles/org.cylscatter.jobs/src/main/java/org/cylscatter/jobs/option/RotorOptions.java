package org.cylscatter.jobs.option;

import java.util.List;
import org.cylscatter.io.Quantities;
import org.cylscatter.jobs.Arguments;
import org.cylscatter.jobs.Parameter;
import org.cylscatter.jobs.ParameterGroup;
import org.cylscatter.jobs.value.Values;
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
                    "Add each turbine's nacelle and blades as metal cylinders, without coupling: an estimate.")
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

    /** The settings, in the order in which they are shown. */
    public static final List<Parameter> PARAMETERS = List.of(ROTORS, YAW, ROTOR_ANGLE);

    private final boolean wanted;
    private final @Nullable String yaw;
    private final @Nullable String angle;

    /** Takes their values. */
    public RotorOptions(Arguments arguments) {
        wanted = arguments.flag(ROTORS);
        yaw = arguments.text(YAW).orElse(null);
        angle = arguments.text(ROTOR_ANGLE).orElse(null);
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
        return (needed || wanted || yaw != null || angle != null ? mapping.withRotors() : mapping).map(scene);
    }
}
