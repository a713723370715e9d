package org.cylscatter.solver.wire.field;

import java.util.List;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.IncidentField;
import org.cylscatter.api.Vector3;
import org.cylscatter.api.Wave;

/** The incident field in the frame of one structure's wires. It remembers whether a source came too near. */
public final class Lighting {
    /** A source nearer than this share of an element's length lights it with more detail than it can hold. */
    private static final double NEAREST = 0.5;

    private final IncidentField incident;
    private final Cylinder outline;
    private final double wavenumber;
    private volatile boolean rough;

    /** That of the wires of a cylinder, at a wavenumber (rad/m). */
    public Lighting(IncidentField incident, Cylinder outline, double wavenumber) {
        this.incident = incident;
        this.outline = outline;
        this.wavenumber = wavenumber;
    }

    /** The waves at a place, which stands for a stretch of some length. */
    public List<Wave> wavesAt(Vector3 place, double length) {
        List<Wave> waves = incident.wavesBeside(outline, outline.foot().plus(place.times(1 / wavenumber)));
        for (Wave wave : waves) {
            if (distance(wave) < NEAREST * length) {
                rough = true;
            }
        }
        return waves;
    }

    /** How far a wave has come. */
    double distance(Wave wave) {
        return wavenumber * wave.sourceDistance();
    }

    /** Whether a source was too near to a stretch. */
    public boolean isRough() {
        return rough;
    }
}
