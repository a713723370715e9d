package org.cylscatter.importers.internal.place;

import java.util.function.Function;
import org.cylscatter.importers.internal.draft.Exclusion;
import org.cylscatter.scene.GeoPosition;
import org.cylscatter.scene.LocalPlane;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.scene.model.Structure;
import org.jspecify.annotations.Nullable;

/** The part of the earth within a distance of a place. */
public final class Vicinity {
    /** In metres; no degree of latitude is shorter. */
    private static final double SHORTEST_DEGREE = 110_574;

    private final LocalPlane plane;
    private final double radius;

    public Vicinity(GeoPosition centre, double radius) {
        plane = LocalPlane.about(centre);
        this.radius = radius;
    }

    public boolean contains(GeoPosition place) {
        return Math.abs(place.latitudeDeg() - plane.origin().latitudeDeg()) * SHORTEST_DEGREE <= radius
                && plane.toLocal(place, 0).norm() <= radius;
    }

    /** Takes out the structures that lie elsewhere, with the types that only they had; false if none is left. */
    boolean cut(Scene scene, Function<Structure, @Nullable GeoPosition> places) {
        Exclusion.keep(scene, structure -> {
            GeoPosition place = places.apply(structure);
            return place == null || contains(place);
        });
        return !scene.getStructures().isEmpty();
    }

    @Override
    public String toString() {
        return "within " + radius + " m of longitude " + plane.origin().longitudeDeg() + ", latitude "
                + plane.origin().latitudeDeg();
    }
}
