package org.cylscatter.mapping.internal;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.cylscatter.api.Finding;
import org.cylscatter.mapping.SceneMapping;

/** Gathers what the rotors of a scene were taken to be, for one warning. */
final class RotorWarning {
    private final Set<String> assumed = new LinkedHashSet<>();
    private boolean metal;
    private boolean metalByDefault;
    private boolean shells;
    private boolean widened;

    /** Adds a turbine whose shapes have been made. */
    void add(RotorShapes shapes) {
        assumed.addAll(shapes.assumed());
        metal |= shapes.isMetal();
        shells |= !shapes.isMetal();
        metalByDefault |= shapes.isMetalByDefault();
        widened |= shapes.isWidened();
    }

    /** Nothing if no turbine was added. */
    Optional<Finding> finding() {
        if (!metal && !shells) {
            return Optional.empty();
        }
        StringBuilder text = new StringBuilder(
                shells
                        ? "Blades are computed as round cylinders of their makeup, and nacelles as metal ones. Real"
                                + " blades are flat, so their levels are an estimate."
                        : "Blades and nacelles are computed as round metal cylinders. Real blades are flat and"
                                + " mostly of glass fibre, so their levels are an estimate.");
        if (metalByDefault) {
            text.append(shells ? " Blades with no makeup are metal." : "")
                    .append(" For shells with a down conductor, which flash less, give --blades glass-fibre, or a"
                            + " bladeMakeup in the scene.");
        }
        if (widened) {
            text.append(" Where a blade is too thin for its wall and its conductor, it is widened.");
        }
        if (!assumed.isEmpty()) {
            text.append(" Defaults stand for: ")
                    .append(String.join(", ", assumed))
                    .append('.');
        }
        return Optional.of(Finding.warning(SceneMapping.ROTOR_ESTIMATE, text.toString()));
    }
}
