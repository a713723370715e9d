package org.cylscatter.importers.internal.place;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.cylscatter.api.InvalidInputException;
import org.junit.jupiter.api.Test;

/** Holds codes, PROJ strings and WKT to the answers of PROJ that {@code proj_tables.py} kept. */
class ProjAnswersTest {
    /** In metres, as in the generator. */
    private static final double EXACT = 0.05;

    @Test
    void placesAreThoseOfProj() throws IOException {
        List<String[]> rows = rows();
        assertTrue(rows.size() > 400);
        for (String[] row : rows) {
            ProjComparison.Errors errors = ProjComparison.measure(row[0], row[1]);
            double limit = Double.parseDouble(row[2]);
            assertEquals(0, errors.projection(), EXACT, row[0]);
            assertTrue(errors.shifted() <= limit || limit > EXACT && errors.warns(), () -> row[0] + ": " + errors);
        }
    }

    @Test
    void mangledSystemsAreReadOrRefusedInPlainText() throws IOException {
        Random random = new Random(13);
        String marks = "[](),\"=+-. 09eE\0";
        int refused = 0;
        for (String[] row : rows()) {
            for (int i = 0; i < 10; i++) {
                StringBuilder text = new StringBuilder(row[0]);
                int at = random.nextInt(text.length());
                switch (random.nextInt(3)) {
                    case 0 -> text.setCharAt(at, marks.charAt(random.nextInt(marks.length())));
                    case 1 -> text.delete(at, at + random.nextInt(40));
                    default -> text.insert(at, marks.charAt(random.nextInt(marks.length())));
                }
                try {
                    ProjComparison.measure(text.toString(), row[1]);
                } catch (InvalidInputException e) {
                    refused++;
                    assertEquals("unknown-crs", e.findings().get(0).code(), text::toString);
                    assertFalse(e.findings().get(0).message().contains("\0"), text::toString);
                }
            }
        }
        assertTrue(refused > 1000);
    }

    private static List<String[]> rows() throws IOException {
        try (InputStream in = ProjAnswersTest.class.getResourceAsStream("proj-answers.tsv")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split("\t", -1))
                    .toList();
        }
    }
}
