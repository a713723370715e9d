package org.cylscatter.importers;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.cylscatter.api.InvalidInputException;

/** Damages files at random, to show that a reader answers with a result or with a clean refusal. */
public final class Mangling {
    private Mangling() {}

    /** Fails on any other exception, on a message with control characters, and if no damage was ever refused. */
    public static void survive(Path file, int times, Runnable reading) throws IOException {
        byte[] sound = Files.readAllBytes(file);
        Random random = new Random(sound.length);
        int refused = 0;
        for (int i = 0; i < times; i++) {
            byte[] bytes = Arrays.copyOf(sound, i % 5 == 0 ? 1 + random.nextInt(sound.length) : sound.length);
            for (int left = random.nextInt(4); left >= 0; left--) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
            }
            Files.write(file, bytes);
            try {
                reading.run();
            } catch (InvalidInputException e) {
                refused++;
                e.findings()
                        .forEach(error -> assertTrue(
                                error.message()
                                        .chars()
                                        .noneMatch(letter -> letter < ' ' && "\n\r\t".indexOf(letter) < 0),
                                error.message()));
            }
        }
        Files.write(file, sound);
        assertTrue(refused > 0, "No damage to " + file + " was noticed.");
    }
}
