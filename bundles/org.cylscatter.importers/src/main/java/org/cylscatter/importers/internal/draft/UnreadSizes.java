package org.cylscatter.importers.internal.draft;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cylscatter.api.Finding;
import org.cylscatter.importers.ImportCodes;
import org.cylscatter.importers.internal.text.Spellings;
import org.cylscatter.scene.model.Structure;
import org.cylscatter.scene.model.Turbine;

/**
 * The unread columns or properties of one file that could hold a size which had to be assumed. The values decide, so
 * that the language does not matter; the words of a heading only rule a column out, or tell which size it may be.
 */
public final class UnreadSizes {
    private static final int MAX_COLUMNS = 2000;
    private static final int MAX_NAMED = 40;
    private static final int MAX_LENGTH = 200;

    /** The largest height and elevation, in feet. */
    private static final double MAX_SIZE = 1500;

    private static final double MAX_ELEVATION = 20_000;

    private static final Pattern NUMBER =
            Pattern.compile("(?:[~<>]|ca?\\.)? ?([-+\u2212]?\\d++(?:[., ]\\d{3}(?!\\d)){0,3}+(?:[.,]\\d++)?+)"
                    + " ?(\\p{L}{1,6}\\.?|')?(?: \\p{L}{1,5})?");
    private static final Pattern HEIGHT =
            stems("height|\\bhgt|\\bht\\b|hoehe|hoejd|hoeyde|hoogte|hauteur|altura|altezza|wysokosc"
                    + "|korkeus|vyska|extent|\\bagl");
    private static final Pattern LEVEL =
            stems("elev|altitud|terrain|terreng|terraen|gelaende|\\bground l|\\bmark|maaiveld"
                    + "|\\bcot[ae]\\b|quota|kote|rzedna|\\ba?msl|\\basl|\\bnh?n\\b|\\bngf|\\bnap\\b"
                    + "|\\bmoh\\b|havet");
    private static final Pattern HUB =
            stems("hub|nabe|\\bnav(?!n)|naaf|moyeu|nacelle|buje|mozzo|piast|\\bnapa|\\b[hn]h\\b");
    private static final Pattern ROTOR = stems("rotor|roottori|wirnik");
    private static final Pattern WIDTH = stems("diam|durchm|srednic|halkaisija|width");
    private static final Pattern NO_LENGTH =
            stems("\\b([kmg]?wh?|[km]va|[kmg]?hz|kv|db|deg|id|fid|gid|objectid|nr|no|plz|zip|fips"
                    + "|code|year|jahr|date|datum|lat|lon|xlong|ylat)\\b|latitud|longitud|leistung"
                    + "|capacity|puissance|nummer|number|postleit|\\b(name|cap)\\b" + "|accuracy|\\bconf\\b");

    private static final Set<ColumnMeaning> HEIGHTS = EnumSet.of(ColumnMeaning.HUB_HEIGHT, ColumnMeaning.HEIGHT);

    private final Map<String, Column> columns = new LinkedHashMap<>();

    /** What the values of one column have shown. */
    private static final class Column {
        private String example = "";
        private boolean fitsSize;
        private long numbers;
        private long texts;
    }

    private static Pattern stems(String stems) {
        return Pattern.compile(Spellings.folded(stems));
    }

    /** Notes one value of a column that was not read. Any number of them may be given, in constant memory. */
    public void add(String name, String value) {
        String text = value.strip();
        if (text.isEmpty()
                || name.length() > MAX_LENGTH
                || columns.size() >= MAX_COLUMNS && !columns.containsKey(name)) {
            return;
        }
        Column column = columns.computeIfAbsent(name, absent -> new Column());
        if (column.fitsSize) {
            return;
        }
        Matcher number = NUMBER.matcher(text);
        if (text.length() > MAX_LENGTH || !number.matches()) {
            column.texts++;
            return;
        }
        column.numbers++;
        double size = magnitude(number.group(1));
        if (size != 0 && Math.abs(size) <= MAX_ELEVATION && size > -MAX_SIZE) {
            column.example = text;
            column.fitsSize = size >= 2 && size <= MAX_SIZE;
        }
    }

    /** With the last point or comma as the decimal mark, which gives the smaller of two readings. */
    private static double magnitude(String number) {
        return Double.parseDouble(
                number.replace('\u2212', '-').replace(',', '.').replaceAll(" |\\.(?=.*\\.)", ""));
    }

    /** The warning that is due for what these structures assume; fits {@code SceneDraft.reportOn}. */
    public Optional<Finding> warning(Path file, List<? extends Structure> structures) {
        return warning(file, structures, false);
    }

    /** The same; also for the feet, if they stand at 0 for want of a column and are not marked. */
    public Optional<Finding> warning(Path file, List<? extends Structure> structures, boolean footless) {
        Set<ColumnMeaning> assumed = assumed(structures);
        if (footless) {
            assumed.add(ColumnMeaning.Z);
        }
        List<String> likely = new ArrayList<>();
        List<String> others = new ArrayList<>();
        Set<ColumnMeaning> open = EnumSet.noneOf(ColumnMeaning.class);
        columns.forEach((name, column) -> {
            if (column.example.isEmpty()) {
                return;
            }
            String words = Spellings.words(name);
            List<ColumnMeaning> hinted = hinted(words);
            List<ColumnMeaning> fitting = (hinted.isEmpty() ? byValues(words, column) : hinted)
                    .stream().filter(assumed::contains).toList();
            if (!fitting.isEmpty()) {
                open.addAll(fitting);
                String meaning = hinted.isEmpty() && fitting.size() > 1
                        ? "MEANING"
                        : fitting.get(0).label();
                String shown = name.replaceAll("\\p{Cc}+", " ");
                (hinted.isEmpty() ? others : likely)
                        .add("'" + shown + "' (such as " + column.example + "; --column \"" + meaning + "=" + shown
                                + "\")");
            }
        });
        likely.addAll(others);
        if (likely.isEmpty()) {
            return Optional.empty();
        }
        int more = likely.size() - MAX_NAMED;
        return Optional.of(Finding.warning(
                ImportCodes.IGNORED_COLUMNS,
                file + ": " + open.stream().map(ColumnMeaning::label).collect(Collectors.joining(", "))
                        + " had to be assumed, and may be in these columns, which were not read: "
                        + String.join(", ", likely.subList(0, Math.min(MAX_NAMED, likely.size())))
                        + (more > 0 ? " and " + more + " more" : "")
                        + ". If one holds such a value, read it with its option; write hub_height_ft and"
                        + " the like for feet."));
    }

    /** The sizes that the words of a heading suggest, the likeliest first. */
    private static List<ColumnMeaning> hinted(String words) {
        if (ROTOR.matcher(words).find()) {
            return List.of(ColumnMeaning.ROTOR_DIAMETER);
        }
        if (HUB.matcher(words).find()) {
            return List.of(ColumnMeaning.HUB_HEIGHT);
        }
        if (LEVEL.matcher(words).find()) {
            return List.of(ColumnMeaning.Z, ColumnMeaning.TOP_ELEVATION);
        }
        if (HEIGHT.matcher(words).find()) {
            return List.of(ColumnMeaning.HEIGHT, ColumnMeaning.Z);
        }
        return WIDTH.matcher(words).find()
                ? List.of(ColumnMeaning.ROTOR_DIAMETER, ColumnMeaning.BASE_DIAMETER)
                : List.of();
    }

    private static List<ColumnMeaning> byValues(String words, Column column) {
        if (NO_LENGTH.matcher(words).find() || !column.fitsSize && column.texts > column.numbers) {
            return List.of();
        }
        return column.fitsSize
                ? List.of(ColumnMeaning.HEIGHT, ColumnMeaning.HUB_HEIGHT, ColumnMeaning.ROTOR_DIAMETER, ColumnMeaning.Z)
                : List.of(ColumnMeaning.Z);
    }

    /** The meanings of the columns that would have spared an assumption. */
    private static Set<ColumnMeaning> assumed(List<? extends Structure> structures) {
        Set<ColumnMeaning> assumed = EnumSet.noneOf(ColumnMeaning.class);
        for (Structure structure : structures) {
            List<String> marks = new ArrayList<>(structure.getAssumed());
            if (structure instanceof Turbine turbine && turbine.getType() != null) {
                marks.addAll(turbine.getType().getAssumed());
            }
            for (String mark : marks) {
                assumed.addAll(
                        switch (mark) {
                            case "z" -> Set.of(ColumnMeaning.Z);
                            case "height" -> Set.of(ColumnMeaning.HEIGHT, ColumnMeaning.TOP_ELEVATION);
                            case "hubHeight" -> HEIGHTS;
                            case "rotorDiameter" -> Set.of(ColumnMeaning.ROTOR_DIAMETER, ColumnMeaning.HEIGHT);
                            case "radius", "tower" -> Set.of(ColumnMeaning.BASE_DIAMETER);
                            default -> Set.<ColumnMeaning>of();
                        });
            }
        }
        return assumed;
    }
}
