package org.cylscatter.io;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/**
 * The units of length other than the metre that a workbook shows beside numbers through their format, as {@code 0 "ft"}
 * does.
 */
final class CellUnits {
    private static final Pattern UNIT =
            Pattern.compile("(?i)(?:\"\\s*+(ft|feet|km)\\.?\\s*+\"|\\\\(f\\\\t|k\\\\m))(?:_.)?");

    private final Map<String, String> byStyle = new HashMap<>();

    /** Reads the styles. Their formats come first, and a cell names its style by its place in the list. */
    void read(WorkbookPart styles) throws XMLStreamException {
        Map<String, String> byFormat = new HashMap<>();
        // The formats are optional, so whichever of the two lists comes next is taken.
        for (String list = styles.findAny("numFmts", "cellXfs");
                "numFmts".equals(list);
                list = styles.findAny("cellXfs")) {
            while (styles.findWithin("numFmt", "numFmts")) {
                Matcher unit = UNIT.matcher(styles.attribute("formatCode")
                        .replaceFirst("(?s);.*", "")
                        .replaceFirst("^[#0?,.\\s]++(\\\\ )?", ""));
                if (unit.matches()) {
                    byFormat.put(
                            styles.attribute("numFmtId"),
                            unit.group(1) == null ? unit.group(2).replace("\\", "") : unit.group(1));
                }
            }
        }
        for (int style = 0; !byFormat.isEmpty() && styles.findWithin("xf", "cellXfs"); style++) {
            String unit = byFormat.get(styles.attribute("numFmtId"));
            if (unit != null) {
                byStyle.put(String.valueOf(style), unit.toLowerCase(Locale.ROOT));
            }
        }
    }

    /** The unit of a cell's style, or empty. */
    String of(String style) {
        return byStyle.getOrDefault(style, "");
    }
}
