package org.cylscatter.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;
import org.osgi.framework.BundleException;

/** Small commands that load the classes of the common ones, for the {@link ArchiveMaker} to list. */
public final class Training {
    /** Tapered towers have ends and the spectral coupling. They are short, to be solved at once. */
    private static final String FARM =
            """
            id,longitude,latitude,hub_height,rotor_diameter
            T1,8.1000,55.9000,30,24
            T2,8.1068,55.9006,30,24
            """;

    private static final String POINTS = "x,y,z\n2000,0,50\n300,40,20\n";
    private static final String SCENE = " farm.csv --frequency 113MHz ";
    private static final String WAVE = "--direction 1,0,0 --polarization H ";
    private static final String SOIL = "--ground medium-dry-ground ";

    private static final List<String> COMMANDS = List.of(
            "--help",
            "import farm.csv -o farm.scene",
            "list farm.scene --format json",
            "field" + SCENE + WAVE + "--points points.csv",
            "field" + SCENE + WAVE + "--model uniform --circle 0,0,60,5km,4 -o field.csv",
            "vor" + SCENE + SOIL + "--beacon -3000,0,5 --type doppler --orbit 20km,900,8 --limit 3 --earth round",
            "rules",
            "rcs" + SCENE + "--polarization V --bearing 90",
            "link" + SCENE + SOIL + "--transmitter -3000,0,40 --receiver 4000,0,30 --polarization V",
            "map" + SCENE + WAVE + "--x 900:910:10 --y 0:10:10 --plot map.png");

    private Training() {}

    /** Runs them in the working folder. One that fails, as a picture does without a font, has still loaded classes. */
    public static void main(String[] args) throws IOException, BundleException {
        Files.writeString(Path.of("farm.csv"), FARM);
        Files.writeString(Path.of("points.csv"), POINTS);
        BundleHost host = new BundleHost();
        host.start(BundleHost.folder());
        ToIntFunction<String[]> commandLine = host.commandLine();
        for (String command : COMMANDS) {
            System.err.println("status " + commandLine.applyAsInt(command.split(" ", -1)) + ": " + command);
        }
        host.deleteStorage();
        System.exit(0);
    }
}
