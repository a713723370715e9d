package org.example.consumer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Problem;
import org.cylscatter.api.RadiusProfile;
import org.cylscatter.api.Vector3;

/** A metal mast that is thick (ka = 42) and long (167 wavelengths), so that optics gives its echo. */
final class Mast {
    static final double RADIUS = 2;
    static final double HEIGHT = 50;
    static final double FREQUENCY = 1e9;
    static final double WAVELENGTH = 299_792_458 / FREQUENCY;

    /** The cross section at broadside in the optical limit, 2 pi a L^2 / wavelength. */
    static final double BROADSIDE_DBSM = 10 * Math.log10(2 * Math.PI * RADIUS * HEIGHT * HEIGHT / WAVELENGTH);

    /** The first correction to the optical amplitude is of the order 1 / ka, and in quadrature: far under this. */
    static final double TOLERANCE_DB = 0.05;

    private Mast() {}

    static Cylinder at(String id, double x, double y) {
        return Cylinder.upright(id, new Vector3(x, y, 0), RadiusProfile.straight(HEIGHT, RADIUS));
    }

    static Problem alone() {
        return Problem.of(List.of(at("M", 0, 0)), FREQUENCY);
    }

    static Path writeTable(Path folder) throws IOException {
        return Files.writeString(
                folder.resolve("mast.csv"), "id,x,y,z,height,radius\nM,0,0,0," + HEIGHT + "," + RADIUS + "\n");
    }
}
