package org.cylscatter.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Lattices and blades, from the file to the number. */
class BuiltStructuresTest {
    private static final String LATTICE =
            """
            <scene:Scene xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:scene="urn:cylscatter:scene:2">
            <structures xsi:type="scene:LatticeMast" id="L" x="0" y="0" z="0" height="4" width="1" legCount="3"
                legRadius="0.01" bracing="zigzag" bayHeight="1" diagonalRadius="0.01" rungRadius="0" guyLevels="0"/>
            </scene:Scene>""";

    private final Shell shell;

    BuiltStructuresTest(@TempDir Path folder) {
        shell = new Shell(folder);
    }

    private double[] column(String command, int index) {
        Shell.Result result = shell.run(command);
        assertEquals(0, result.status(), result.err());
        return result.lines().stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[index]))
                .toArray();
    }

    @Test
    void aLatticeMastEchoesAsTheTableOfItsWires() throws IOException {
        List<String> corners = List.of("0,0.57735,", "0.5,-0.288675,", "-0.5,-0.288675,");
        StringBuilder table = new StringBuilder("x1,y1,z1,x2,y2,z2,radius\n");
        for (int leg = 0; leg < 3; leg++) {
            String own = corners.get(leg);
            String next = corners.get((leg + 1) % 3);
            for (int z = 0; z < 4; z++) {
                table.append(own + z + "," + own + (z + 1) + ",0.01\n");
                table.append(own + (z + z % 2) + "," + next + (z + 1 - z % 2) + ",0.01\n");
            }
        }
        shell.write("wires.csv", table.toString());
        shell.write("lattice.scene", LATTICE);
        String options =
                " --model sliced --frequency 113MHz --polarization H --ground none --bearing 5:125:40 --elevation 10";
        double[] expected = column("rcs @wires.csv" + options, 2);
        assertEquals(4, expected.length);
        assertArrayEquals(expected, column("rcs @lattice.scene" + options, 2), 0.01);
    }

    @Test
    void bladesOfGlassFibreFlashLessThanMetalOnes() throws IOException {
        shell.write("turbine.csv", "id,x,y,z,hub_height,rotor_diameter,radius,top_radius\nT,0,0,0,16,16,0.05,0.05\n");
        // A level blade, seen from upwind, beside a tower too thin to echo.
        String command =
                "rcs @turbine.csv --model sliced --frequency 30MHz --polarization H --bearing 0 --rotor-angle 90";
        double metal = column(command, 2)[0];
        double shells = column(command + " --blades glass-fibre", 2)[0];
        assertTrue(shells < metal - 3, shells + " and " + metal);
        Shell.Result wrong = shell.run(command + " --blades wood");
        assertEquals(2, wrong.status());
        assertEquals(1, wrong.said("write metal or glass-fibre").size());
    }
}
