package org.cylscatter.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
    private static final String HEADER =
            "<row r='3'><c r='B3' t='inlineStr'><is><t>id</t></is></c><c r='D3' t='s'><v>0</v></c></row>";

    @TempDir
    Path folder;

    @Test
    void readsTheSheetThatHasTheTable() throws IOException {
        Path file = book(
                sheet("<row><c t='inlineStr'><is><t>Notes</t></is></c></row>"),
                sheet(HEADER + row(5, "<f>2*50</f><v>100</v>") + "<row r='6'><c r='B6'><v>7</v></c></row>"
                        + row(9, "<v>1.25E3</v>")));
        assertEquals(List.of("5:30.48", "6:NaN", "9:381.0"), read(file, null));
    }

    @Test
    void aStoredNumberIsThatNumberWhateverTheTextsHold() throws IOException {
        String text = "<row r='5'><c r='D5' t='inlineStr'><is><t>1.250,0</t></is></c></row>";
        Path file = book(sheet(HEADER + row(4, "<v>3.125</v>") + text + row(6, "<v>12.5</v>")));
        assertEquals(List.of("4:0.9525", "5:381.0", "6:3.81"), read(file, null));
    }

    @Test
    void theUnitThatAFormatShowsCounts() throws IOException {
        String rows =
                "<row r='4'><c r='D4' s='1'><v>1.125</v></c></row><row r='5'><c r='D5' s='2'><v>100</v></c></row>";
        assertEquals(List.of("4:1125.0", "5:30.48"), read(book(sheet(HEADER + rows)), null));
    }

    @Test
    void twoTablesNeedAChoice() throws IOException {
        Path file = book(sheet(HEADER + row(4, "<v>100</v>")), sheet(HEADER + row(4, "<v>1250</v>")));
        assertRefused("ambiguous", "--sheet", file);
        assertEquals(List.of("4:381.0"), read(file, "S1"));
        assertThrows(InvalidInputException.class, () -> read(file, "S2"));
    }

    @Test
    void aFormulaWithNoResultIsNotABlank() throws IOException {
        assertRefused("invalid-value", "line 4", book(sheet(HEADER + row(4, "<f>A1</f>"))));
    }

    @Test
    void resolvesNoEntity() throws IOException {
        Path number = Files.writeString(folder.resolve("number.txt"), "100");
        String doctype = "<!DOCTYPE worksheet [<!ENTITY n SYSTEM '" + number.toUri() + "'>]>";
        assertRefused("malformed-file", "DOCTYPE", book(doctype + sheet(HEADER + row(4, "<v>&n;</v>"))));
    }

    @Test
    void refusesWhatUnpacksTooFarOrNestsTooDeep() throws IOException {
        assertRefused("too-large", "unpacks", book(sheet(HEADER + " ".repeat(5 << 20))));
        assertRefused("malformed-file", "xlsx", book(sheet(HEADER + "<a>".repeat(99) + "</a>".repeat(99))));
    }

    @Test
    void refusesAFileThatWasCutShort() throws IOException {
        Path file = book(sheet(HEADER + row(4, "<v>100</v>")));
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 300));
        assertRefused("malformed-file", "save it again", file);
    }

    private static void assertRefused(String code, String part, Path file) {
        Finding error = assertThrows(InvalidInputException.class, () -> read(file, null))
                .findings()
                .get(0);
        assertEquals(code, error.code());
        assertTrue(error.message().contains(part), error.message());
    }

    private static List<String> read(Path file, @Nullable String sheet) {
        List<String> rows = new ArrayList<>();
        try (TableReader table = TableReader.open(file, sheet, cells -> cells.contains("id"), "id")) {
            NumberColumn heights = table.lengths(table.headings().indexOf("Height (ft)"));
            while (table.next()) {
                rows.add(table.line() + ":" + (float) heights.orNaN());
            }
        }
        return rows;
    }

    private static String row(int number, String cell) {
        return "<row r='" + number + "'><c r='D" + number + "'>" + cell + "</c></row>";
    }

    private static String sheet(String rows) {
        return "<worksheet><sheetData>" + rows + "</sheetData></worksheet>";
    }

    private Path book(String... sheets) throws IOException {
        Path file = folder.resolve("book.xlsx");
        StringBuilder index = new StringBuilder("<workbook xmlns:r='urn:r'><sheets>");
        StringBuilder links = new StringBuilder("<Relationships>");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (int i = 0; i < sheets.length; i++) {
                index.append("<sheet name='S" + i + "' r:id='r" + i + "'/>");
                links.append("<Relationship Id='r" + i + "' Type='a/worksheet' Target='s" + i + ".xml'/>");
                put(zip, "xl/s" + i + ".xml", sheets[i]);
            }
            put(zip, "xl/workbook.xml", index + "</sheets></workbook>");
            links.append("<Relationship Id='t' Type='a/sharedStrings' Target='/xl/texts.xml'/>");
            links.append("<Relationship Id='u' Type='a/styles' Target='styles.xml'/>");
            put(
                    zip,
                    "xl/styles.xml",
                    "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='0.0\\ &quot;km&quot;'/>"
                            + "<numFmt numFmtId='165' formatCode='h:mm'/></numFmts><cellStyleXfs><xf/></cellStyleXfs>"
                            + "<cellXfs><xf/><xf numFmtId='164'/><xf numFmtId='165'/></cellXfs></styleSheet>");
            put(zip, "xl/_rels/workbook.xml.rels", links + "</Relationships>");
            put(zip, "xl/texts.xml", "<sst><si><r><t>Height</t></r><r><t> (ft)</t></r></si></sst>");
        }
        return file;
    }

    private static void put(ZipOutputStream zip, String name, String text) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(text.getBytes(StandardCharsets.UTF_8));
    }
}
