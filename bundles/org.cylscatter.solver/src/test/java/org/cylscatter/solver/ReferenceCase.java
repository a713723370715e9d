package org.cylscatter.solver;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.cylscatter.api.Complex;
import org.cylscatter.api.ComplexVector3;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Dipole;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.Ground;
import org.cylscatter.api.Illumination;
import org.cylscatter.api.Makeup;
import org.cylscatter.api.Material;
import org.cylscatter.api.PlaneWave;
import org.cylscatter.api.Points;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.Problem;
import org.cylscatter.api.RadiusProfile;
import org.cylscatter.api.Vector3;

/** A stored scene with its field from another solver, converted from wavelengths to metres. */
final class ReferenceCase {
    private final List<String[]> lines;
    private final double frequency;
    private final double wavelength;

    ReferenceCase(String name) {
        try (InputStream in = getClass().getResourceAsStream("/reference/" + name + ".txt")) {
            lines = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split(" "))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        frequency = number(rows("frequency").get(0), 1);
        wavelength = FreeSpace.wavelength(frequency);
    }

    private List<String[]> rows(String kind) {
        return lines.stream().filter(words -> words[0].equals(kind)).toList();
    }

    private static double number(String[] words, int at) {
        return Double.parseDouble(words[at]);
    }

    private static Vector3 vector(String[] words, int at) {
        return new Vector3(number(words, at), number(words, at + 1), number(words, at + 2));
    }

    Problem problem() {
        List<Cylinder> cylinders = new ArrayList<>();
        for (String[] words : rows("cylinder")) {
            Vector3 size = vector(words, 4).times(wavelength);
            RadiusProfile profile = RadiusProfile.tapered(size.x(), size.y(), size.z());
            Cylinder metal =
                    Cylinder.upright("C" + cylinders.size(), vector(words, 1).times(wavelength), profile);
            cylinders.add(words.length > 7 ? metal.withMakeup(makeup(words)) : metal);
        }
        boolean ground = rows("ground").get(0)[1].equals("pec");
        return Problem.of(cylinders, frequency).withGround(ground ? Ground.PERFECT_CONDUCTOR : Ground.NONE);
    }

    /** From the names and values after a cylinder's sizes. */
    private Makeup makeup(String[] words) {
        Material material = Material.of(1, 0);
        Makeup makeup = Makeup.solid(material);
        for (int at = 7; at < words.length; at += 2) {
            switch (words[at]) {
                case "material" -> material = Material.named(words[at + 1]);
                case "permittivity" -> material = material.withPermittivity(number(words, at + 1));
                case "conductivity" -> material = material.withConductivity(number(words, at + 1));
                case "wall" -> makeup = makeup.withWall(number(words, at + 1) * wavelength);
                default -> makeup = makeup.withCore(number(words, at + 1) * wavelength);
            }
            makeup = material.equals(makeup.material()) ? makeup : Makeup.solid(material);
        }
        return makeup;
    }

    Illumination source() {
        if (rows("dipole").isEmpty()) {
            String[] words = rows("plane").get(0);
            return PlaneWave.of(vector(words, 1), Polarization.valueOf(words[4]));
        }
        String[] words = rows("dipole").get(0);
        return Dipole.electric(vector(words, 1).times(wavelength), vector(words, 4));
    }

    private List<String[]> zone(String zone) {
        return rows("point").stream().filter(words -> words[1].equals(zone)).toList();
    }

    Points points(String zone) {
        return Points.of(zone(zone).stream()
                .map(words -> vector(words, 2).times(wavelength))
                .toList());
    }

    List<ComplexVector3> fields(String zone) {
        double scale = rows("dipole").isEmpty() ? 1 : 1 / wavelength;
        return zone(zone).stream()
                .map(words -> new ComplexVector3(complex(words, 5), complex(words, 7), complex(words, 9)).times(scale))
                .toList();
    }

    private static Complex complex(String[] words, int at) {
        return new Complex(number(words, at), number(words, at + 1));
    }
}
