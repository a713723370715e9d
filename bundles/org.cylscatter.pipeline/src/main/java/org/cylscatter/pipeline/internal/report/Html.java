package org.cylscatter.pipeline.internal.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A piece of a page. Text becomes one only by being escaped, so no name can turn into markup. */
final class Html {
    private static final MathContext DIGITS = new MathContext(5);

    private final String markup;

    private Html(String markup) {
        this.markup = markup;
    }

    /** Markup that the product wrote itself. */
    static Html trusted(String markup) {
        return new Html(markup);
    }

    /** An element, such as {@code p} or {@code p class="note"}, round pieces, numbers and text. */
    static Html tag(String element, Object... content) {
        String inner = Arrays.stream(content).map(Html::markup).collect(Collectors.joining());
        return new Html("<" + element + ">" + inner + "</" + element.split(" ", 2)[0] + ">");
    }

    static Html list(List<Html> items) {
        return tag("ul", items.stream().map(item -> tag("li", item)).toArray());
    }

    /** A table, in which a column that holds a number is set flush right. */
    static Html table(List<String> headings, List<? extends List<?>> rows) {
        List<String> styles = IntStream.range(0, headings.size())
                .mapToObj(i -> rows.stream().anyMatch(row -> row.get(i) instanceof Number) ? " class=\"number\"" : "")
                .toList();
        return tag(
                "table",
                tag("thead", row("th", headings.stream().map(Html::breakable).toList(), styles)),
                tag("tbody", rows.stream().map(row -> row("td", row, styles)).toArray()));
    }

    /** A column's name that may wrap at its underscores, so that a wide table fits on paper. */
    private static Html breakable(String heading) {
        return new Html(markup(heading).replace("_", "_<wbr>"));
    }

    private static Html row(String cell, List<?> cells, List<String> styles) {
        return tag(
                "tr",
                IntStream.range(0, cells.size())
                        .mapToObj(i -> tag(cell + styles.get(i), cells.get(i)))
                        .toArray());
    }

    static Html picture(byte[] png, String title) {
        return new Html("<figure><img alt=\"" + markup(title) + "\" src=\"data:image/png;base64,"
                + Base64.getEncoder().encodeToString(png) + "\"></figure>");
    }

    private static String markup(Object content) {
        if (content instanceof Html piece) {
            return piece.markup;
        }
        if (content instanceof Double number) {
            return number.isNaN() ? "" : rounded(number);
        }
        StringBuilder safe = new StringBuilder();
        for (char c : content.toString().toCharArray()) {
            switch (c) {
                case '&' -> safe.append("&amp;");
                case '<' -> safe.append("&lt;");
                case '>' -> safe.append("&gt;");
                case '"' -> safe.append("&quot;");
                default -> safe.append(Character.isISOControl(c) ? ' ' : c);
            }
        }
        return safe.toString();
    }

    /** Five digits, or all those before the point, so that a coordinate keeps its metres. */
    private static String rounded(double number) {
        BigDecimal exact = new BigDecimal(number);
        if (Math.abs(number) >= 1e5) {
            return exact.setScale(0, RoundingMode.HALF_UP).toPlainString();
        }
        BigDecimal near = exact.round(DIGITS).stripTrailingZeros();
        return Math.abs(number) < 1e-6 ? near.toString() : near.toPlainString();
    }

    @Override
    public String toString() {
        return markup;
    }
}
