package org.cylscatter.importers.internal.gis.layer;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.importers.internal.gis.GisInput;
import org.jspecify.annotations.Nullable;

/** The attributes of a shapefile: a dBASE III table of records with a fixed width. */
final class DbaseTable {
    private record Field(String name, char type, int offset, int width) {}

    private static final int DESCRIPTOR = 32;
    private static final int NAME = 11;
    private static final int DRIVER_AT = 29;
    private static final int WIDTH_AT = 16;

    /** Code pages by the language driver's id. 0x57, "ANSI", is left out: writers set it whatever they write. */
    private static final Map<Integer, String> DRIVERS = Map.of(
            0x01, "437", 0x02, "850", 0x03, "1252", 0x58, "1252", 0x64, "852", 0x65, "866", 0xC8, "1250", 0xC9, "1251",
            0xCA, "1254", 0xCB, "1253");

    private final ByteBuffer bytes;
    private final @Nullable Charset charset;
    private final List<Field> fields = new ArrayList<>();
    private final int size;
    private final int first;
    private final int width;
    private boolean guessed;

    /** With the text of the .cpg file, which may be empty. */
    DbaseTable(Path file, byte[] dbf, String codePage) {
        bytes = ByteBuffer.wrap(dbf).order(ByteOrder.LITTLE_ENDIAN);
        if (dbf.length <= DESCRIPTOR) {
            throw broken(file);
        }
        size = bytes.getInt(4);
        first = bytes.getChar(8);
        width = bytes.getChar(10);
        if (size < 0 || width == 0 || first <= DESCRIPTOR || first + (long) size * width > dbf.length) {
            throw broken(file);
        }
        charset = charset(codePage.isEmpty() ? DRIVERS.getOrDefault(dbf[DRIVER_AT] & 0xFF, "") : codePage);
        int offset = 1;
        Set<String> names = new HashSet<>();
        for (int at = DESCRIPTOR; at + DESCRIPTOR <= first && dbf[at] != '\r'; at += DESCRIPTOR) {
            Field field = new Field(text(at, NAME), (char) dbf[at + NAME], offset, dbf[at + WIDTH_AT] & 0xFF);
            if (!names.add(field.name())) {
                throw GisInput.malformed(
                        file, "its .dbf has two fields named " + GisInput.quote(field.name()) + "; rename one.");
            }
            fields.add(field);
            offset += field.width();
        }
        if (offset != width) {
            throw broken(file);
        }
    }

    int size() {
        return size;
    }

    boolean isDeleted(int index) {
        return bytes.get(first + index * width) == '*';
    }

    /** Whether any text so far was in no stated encoding, and no UTF-8. */
    boolean hasGuessed() {
        return guessed;
    }

    /** The values of a record that are not null. */
    Map<String, String> properties(int index) {
        Map<String, String> properties = new LinkedHashMap<>();
        for (Field field : fields) {
            int at = first + index * width + field.offset();
            String value =
                    switch (field.type()) {
                        case 'N', 'F' -> number(text(at, field.width()));
                        case 'I' -> field.width() == Integer.BYTES ? String.valueOf(bytes.getInt(at)) : "";
                        case 'B', 'O' -> field.width() == Double.BYTES ? Layer.text(bytes.getDouble(at)) : "";
                        case 'C', 'D', 'L' -> text(at, field.width());
                        default -> "";
                    };
            if (!value.isEmpty()) {
                properties.put(field.name(), value);
            }
        }
        return properties;
    }

    /** Stars stand for null. What is no number is passed on, to be refused if it is needed. */
    private static String number(String text) {
        if (text.isEmpty() || text.startsWith("*")) {
            return "";
        }
        try {
            return text.chars().allMatch(Character::isDigit)
                    ? text
                    : Layer.text(new BigDecimal(text.replace(',', '.')).doubleValue());
        } catch (NumberFormatException e) {
            return text;
        }
    }

    private String text(int at, int most) {
        int length = 0;
        boolean plain = true;
        for (; length < most && bytes.get(at + length) != 0; length++) {
            plain &= bytes.get(at + length) >= ' ';
        }
        String text = new String(bytes.array(), at, length, charset == null ? StandardCharsets.UTF_8 : charset);
        if (plain) {
            return text.strip();
        }
        if (charset == null && text.indexOf('\uFFFD') >= 0) {
            guessed = true;
            text = new String(bytes.array(), at, length, Charset.forName("windows-1252"));
        }
        return text.replaceAll("\\p{Cc}", " ").strip();
    }

    /** ESRI writes code pages as "1252", "ANSI 1252", "88591" or "UTF-8". */
    private static @Nullable Charset charset(String codePage) {
        String name = codePage.replaceFirst("(?i)^(ANSI|OEM) *", "")
                .replaceFirst("^65001$", "UTF-8")
                .replaceFirst("^8859[-_]?", "ISO-8859-")
                .replaceFirst("^(?=\\d)", "cp");
        return name.matches("[A-Za-z][\\w-]*") && Charset.isSupported(name) ? Charset.forName(name) : null;
    }

    private static InvalidInputException broken(Path file) {
        return GisInput.malformed(file, "its .dbf part is damaged or cut short; copy or save it again.");
    }
}
