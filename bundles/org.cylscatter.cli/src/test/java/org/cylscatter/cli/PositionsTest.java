package org.cylscatter.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.cylscatter.jobs.value.Positions;
import org.cylscatter.scene.GeoPosition;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PositionsTest {
    /** A hundredth of a degree (m) at the equator of WGS 84: times a along it, and times a (1 - e^2) across it. */
    private static final double EAST = 1113.194908;

    private static final double NORTH = 1105.742758;
    private static final String FIELD = "field @site.csv --frequency 113MHz ";
    private static final String WAVE = FIELD + "--direction 1,0,0 --polarization V ";

    private Shell shell;

    @BeforeEach
    void writeScene(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        site("10,0,0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--line 10E,0N,5,10.02E,0.01S,30,2|2|2|-1",
                "--line 0,0,5,0:00:36n,9:59:24e,30,2|2|-1|1",
                "--circle 10.01E,0N,30,1105.742758,4|1|1|1",
                "--grid 10E:10.02E:0.01,0N:0.01S:0.01,30|6|2|-1",
                "--grid 0N:0.01N:0.01,10.01E,30|2|1|1"
            })
    void placesReceivers(String receivers, int row, int east, int north) {
        assertReceiver(shell.run(WAVE + receivers), row, east, north);
    }

    @Test
    void aGridCrossesThe180thMeridian() throws IOException {
        site("180,0,0");
        Shell.Result result = shell.run(WAVE + "--grid 179.99E:179.99W:0.01,0N,30");
        assertEquals(4, result.lines().size());
        assertReceiver(result, 1, -1, 0);
        assertReceiver(result, 3, 1, 0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"lat,lon,z|0.01,9.98,30", "x,y,z,longitude,latitude|-2226.3898,1105.7428,30,9.98,0.01"})
    void readsAPointsFile(String header, String row) throws IOException {
        shell.write("points.csv", header + "\n" + row);
        assertReceiver(shell.run(WAVE + "--points @points.csv"), 1, -2, 1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x,y,z,lon,lat|0,0,30,10.01,0|line 2: on the scene's plane, x and y lie 1113 m",
                "lon,lat,height|10,0.01,30|may count from the ground",
                "lon,lat,z|10,91,30|line 2"
            })
    void refusesADoubtfulPointsFile(String header, String row, String part) throws IOException {
        site("10,0,20");
        shell.write("points.csv", header + "\n" + row);
        assertRefused(shell.run(WAVE + "--points @points.csv"), part);
    }

    @Test
    void placesASource() {
        double[] row = shell.run(FIELD + "--dipole 9.99E,0N,30 --axis 0,0,1 --grid 1000,0,30")
                .numbers(1);
        assertEquals(1 / (1000 + EAST), Math.hypot(row[7], row[8]), 1e-10);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--circle 10E,0,30,1,1|is no place",
                "--circle 10E,1E,30,1,1|is no place",
                "--circle -10E,0N,30,1,1|is no place",
                "--circle 10.5:30E,0N,30,1,1|is no place",
                "--circle 10E,91N,30,1,1|off the earth",
                "--grid 10E:10.1E:100,0N,30|give it in degrees",
                "--grid 10E:10.1E:0,0N,30|give it in degrees",
                "--grid 10E,0:100:10,30|no range of degrees",
                "--grid 10E,11E,30|is no area"
            })
    void refuses(String receivers, String part) {
        assertRefused(shell.run(WAVE + receivers), part);
    }

    @Test
    void degreesNeedASceneOnTheEarth() throws IOException {
        shell.write("site.csv", "x,y,height,radius\n0,0,50,1\n");
        shell.write("points.csv", "lon,lat,z\n10,0,30\n");
        assertRefused(shell.run(WAVE + "--grid 10E,0N,30"), "[no-origin]");
        assertRefused(shell.run(WAVE + "--circle 10E,0N,30,1,1"), "[no-origin]");
        assertRefused(shell.run(WAVE + "--points @points.csv"), "[no-origin]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "10.1,0.1,30|degrees-as-metres",
                "10W,0N,30|far-from-scene",
                "500000,6000000,30|far-from-scene",
                "11E,0N,30|flat-earth",
                "10.1E,0N,-1|below-scene"
            })
    void warnsOfALikelyMistake(String position, String code) {
        assertEquals(
                1,
                shell.run(WAVE + "--grid " + position)
                        .said("warning [" + code + "]")
                        .size());
    }

    @Test
    void aPlaceTakesLettersOrSigns() {
        assertEquals(new GeoPosition(-7.5, 55.25), Positions.place("55:15N,7.5W"));
        assertEquals(new GeoPosition(-7.5, 55.25), Positions.place("-7.5,55.25"));
    }

    private void site(String place) throws IOException {
        shell.write("site.csv", "longitude,latitude,z,height,radius\n" + place + ",50,1\n");
    }

    private static void assertReceiver(Shell.Result result, int row, int east, int north) {
        assertEquals(0, result.status(), result.err());
        assertArrayEquals(new double[] {east * EAST, north * NORTH, 30}, Arrays.copyOf(result.numbers(row), 3), 1e-3);
    }

    private static void assertRefused(Shell.Result result, String part) {
        assertEquals(2, result.status(), result.err());
        assertEquals(1, result.said(part).size(), result.err());
    }
}
