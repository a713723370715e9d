package org.cylscatter.importers.internal.nec;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cylscatter.api.Codes;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Vector3;
import org.cylscatter.io.IoCodes;

/** The numbers of a geometry card: two whole ones and up to seven others, of which those left out are 0. */
final class CardFields {
    /** Where the fields of a punched card end, after its two letters. */
    private static final int[] COLUMN_ENDS = {3, 8, 18, 28, 38, 48, 58, 68, 78};

    private static final Pattern WHOLE = Pattern.compile(" *+([-+]?\\d++)?");
    private static final Pattern REAL = Pattern.compile(" *+([-+]?(\\d++\\.\\d*+|\\.\\d++)([eEdD][-+]?\\d++)?|0)? *+");
    private static final Pattern WITH_COMMA = Pattern.compile("[-+]?\\d++(,\\d++)?([eE][-+]?\\d++)?");
    private static final Pattern LIKE_VALUE = Pattern.compile("[*/^].*|[-+]?\\.?\\d.*");

    private final Card card;
    private final List<String> names;
    private final List<String> texts;
    private final Symbols symbols;

    /** Splits a card whose fields have these names. Words may follow them, but no further value. */
    CardFields(Card card, Symbols symbols, String... names) {
        this.card = card;
        this.symbols = symbols;
        this.names = List.of(names);
        texts = inColumns().or(this::withDecimalCommas).or(this::betweenTabs).orElseGet(this::separated);
        for (String extra : texts.subList(Math.min(names.length, texts.size()), texts.size())) {
            if (extra.isEmpty()) {
                continue;
            }
            double value = valueOrNaN(extra);
            if (Double.isNaN(value) && !LIKE_VALUE.matcher(extra).matches()) {
                break;
            }
            if (value != 0) {
                throw card.error(
                        IoCodes.MALFORMED_FILE,
                        "has " + Card.quote(extra) + " after its " + names.length + " fields ("
                                + String.join(", ", names)
                                + "); write decimal points, no blanks inside a field, and ' before a comment");
            }
        }
    }

    Card card() {
        return card;
    }

    /** Only in fixed columns may fields be blank or touch. Their numbers have points, which free ones need not. */
    private Optional<List<String>> inColumns() {
        String text = card.text();
        List<String> cells = new ArrayList<>();
        for (int i = 0, from = 0; i < COLUMN_ENDS.length && from < text.length(); from = COLUMN_ENDS[i++]) {
            String cell = text.substring(from, Math.min(COLUMN_ENDS[i], text.length()));
            boolean fits = i < 2
                    ? WHOLE.matcher(cell).matches() && COLUMN_ENDS[i] <= text.length()
                    : REAL.matcher(cell).matches();
            if (!fits || i >= names.size() && !cell.isBlank() && valueOrNaN(cell) != 0) {
                return Optional.empty();
            }
            cells.add(cell.strip());
        }
        return text.length() > COLUMN_ENDS[COLUMN_ENDS.length - 1] ? Optional.empty() : Optional.of(cells);
    }

    /** Some editors write a locale's commas. They are told from separators only if the card has all its fields. */
    private Optional<List<String>> withDecimalCommas() {
        List<String> words = List.of(card.text().strip().split("\\s+", -1));
        if (words.size() < 3
                || !card.text().contains(",")
                || (words.get(0) + words.get(1)).contains(",")
                || !words.stream().allMatch(word -> WITH_COMMA.matcher(word).matches())) {
            return Optional.empty();
        }
        if (words.size() < names.size()) {
            throw card.error(
                    IoCodes.AMBIGUOUS,
                    "has commas that may be decimal marks or separators; write decimal points, and one kind of"
                            + " separator");
        }
        return Optional.of(words.stream().map(word -> word.replace(',', '.')).toList());
    }

    /** 4nec2's editor puts tabs between the fields, which may then hold blanks. */
    private Optional<List<String>> betweenTabs() {
        List<String> cells = List.of(card.text().strip().split(" *+\t\\s*+", -1));
        boolean whole = cells.size() >= names.size()
                && cells.stream().limit(names.size()).noneMatch(cell -> Double.isNaN(valueOrNaN(cell)));
        return whole ? Optional.of(cells) : Optional.empty();
    }

    /** Blanks or a comma part the fields, outside brackets. Two commas leave one out. */
    private List<String> separated() {
        String text = card.text().startsWith(",") ? card.text().substring(1) : card.text();
        List<String> fields = new ArrayList<>();
        StringBuilder field = new StringBuilder();
        boolean open = true;
        int depth = 0;
        for (char letter : (text + " ").toCharArray()) {
            depth += letter == '(' ? 1 : letter == ')' ? -1 : 0;
            if (depth > 0 || letter != ',' && !Character.isWhitespace(letter)) {
                field.append(letter);
                continue;
            }
            if (!field.isEmpty() || letter == ',' && open) {
                fields.add(field.toString());
                field.setLength(0);
                open = false;
            }
            open |= letter == ',';
        }
        if (!field.isEmpty()) {
            fields.add(field.toString());
        }
        return fields;
    }

    private double valueOrNaN(String text) {
        try {
            return Expression.value(text, symbols);
        } catch (Expression.Fault e) {
            return Double.NaN;
        }
    }

    private String text(int index) {
        return index < texts.size() ? texts.get(index) : "";
    }

    double number(int index) {
        try {
            return text(index).isEmpty() ? 0 : Expression.value(text(index), symbols);
        } catch (Expression.Fault e) {
            throw error(Codes.INVALID_VALUE, index, e.problem() + ". Give a number or an expression");
        }
    }

    double positive(int index) {
        double value = number(index);
        if (value <= 0) {
            throw error(Codes.INVALID_VALUE, index, "it must be above zero");
        }
        return value;
    }

    /** A whole number from some least one on. One that is computed is rounded. */
    int whole(int index, int least) {
        double value = number(index);
        boolean computed = !REAL.matcher(text(index)).matches();
        if (Math.rint(value) < least || value > Integer.MAX_VALUE || value != Math.rint(value) && !computed) {
            throw error(Codes.INVALID_VALUE, index, "give a whole number from " + least + " up");
        }
        return (int) Math.rint(value);
    }

    /** Three fields from an index on. */
    Vector3 vector(int index) {
        return new Vector3(number(index), number(index + 1), number(index + 2));
    }

    InvalidInputException error(String code, int index, String cure) {
        String value = text(index).isEmpty() ? "nothing" : Card.quote(text(index));
        return card.error(code, "has " + value + " as its " + names.get(index) + "; " + cure);
    }
}
