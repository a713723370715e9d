package org.cylscatter.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** The visible sheets of an xlsx file, of which it finds the one that holds a table. */
final class Workbook {
    private static final String INDEX = "xl/workbook.xml";
    private static final long MAX_STRINGS_BYTES = 128L << 20;

    private final Path file;
    private final ZipFile zip;
    private final Map<String, String> sheets = new LinkedHashMap<>();
    private final List<String> strings = new ArrayList<>();
    private final CellUnits units = new CellUnits();

    private Workbook(Path file, ZipFile zip) throws IOException, XMLStreamException {
        this.file = file;
        this.zip = zip;
        Map<String, String> targets = new HashMap<>();
        try (WorkbookPart part = new WorkbookPart(file, zip, "xl/_rels/workbook.xml.rels", MAX_STRINGS_BYTES)) {
            while (part.find("Relationship")) {
                String target = part.attribute("Target");
                String name = target.startsWith("/") ? target.substring(1) : "xl/" + target;
                if (part.attribute("Type").endsWith("/sharedStrings")) {
                    targets.put("", name);
                } else if (part.attribute("Type").endsWith("/styles") && zip.getEntry(name) != null) {
                    try (WorkbookPart styles = new WorkbookPart(file, zip, name, MAX_STRINGS_BYTES)) {
                        units.read(styles);
                    }
                } else if (part.attribute("Type").endsWith("/worksheet")) {
                    targets.put("#" + part.attribute("Id"), name);
                }
            }
        }
        try (WorkbookPart part = new WorkbookPart(file, zip, INDEX, MAX_STRINGS_BYTES)) {
            while (part.find("sheet")) {
                String target = targets.get("#" + part.attribute("id"));
                if (target != null && !part.attribute("state").endsWith("idden")) {
                    sheets.put(part.attribute("name"), target);
                }
            }
        }
        String shared = targets.get("");
        if (shared != null) {
            try (WorkbookPart part = new WorkbookPart(file, zip, shared, MAX_STRINGS_BYTES)) {
                while (part.find("si")) {
                    strings.add(part.value());
                }
            }
        }
    }

    static boolean isOne(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return zip.getEntry(INDEX) != null;
        } catch (IOException e) {
            return false;
        }
    }

    /** The sheet of this name, or else the only one whose start passes a test, as comma-separated text. */
    static InputStream open(Path file, @Nullable String sheet, Predicate<String> hasTable) {
        try {
            ZipFile zip = new ZipFile(file.toFile());
            try {
                Workbook book = new Workbook(file, zip);
                return book.text(sheet == null ? book.choose(hasTable) : sheet, zip);
            } catch (IOException | XMLStreamException | RuntimeException e) {
                zip.close();
                throw e;
            }
        } catch (ZipException | XMLStreamException e) {
            throw broken(file, String.valueOf(e.getMessage()));
        } catch (IOException e) {
            throw FileErrors.unreadable(file, e);
        }
    }

    static InvalidInputException broken(Path file, String reason) {
        String plain = reason.replaceAll("ParseError at \\S+\\s+Message: |java[\\w.]+Exception: ", "");
        return new InvalidInputException(Finding.error(
                IoCodes.MALFORMED_FILE,
                file + " is no sound xlsx workbook (" + plain + "); save it again, or as CSV."));
    }

    private String choose(Predicate<String> hasTable) throws IOException, XMLStreamException {
        List<String> found = new ArrayList<>();
        for (String name : sheets.keySet()) {
            try (TextReader text = TextReader.of(text(name, () -> {}))) {
                if (hasTable.test(text.start())) {
                    found.add(name);
                }
            }
        }
        if (found.size() > 1) {
            throw new InvalidInputException(Finding.error(
                    IoCodes.AMBIGUOUS,
                    file + ": the sheets " + found + " each hold such a table; keep one, or for a scene choose with"
                            + " --sheet NAME."));
        }
        return found.isEmpty() ? sheets.keySet().stream().findFirst().orElse("") : found.get(0);
    }

    private InputStream text(String sheet, Closeable owner) throws IOException, XMLStreamException {
        String part = sheets.get(sheet);
        if (part == null) {
            throw new InvalidInputException(Finding.error(
                    IoCodes.MISSING_VALUE,
                    file + " has no visible sheet '" + sheet + "'; name one of " + sheets.keySet() + "."));
        }
        return new SheetText(file, new WorkbookPart(file, zip, part, SheetText.MAX_BYTES), strings, units, owner);
    }
}
