package org.cylscatter.importers.internal.nec;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cylscatter.io.IoCodes;

/** The symbols that 4nec2's SY cards define, in any case of letters. */
final class Symbols {
    /** In metres, farads and henries. */
    private static final Map<String, Double> UNITS = Map.ofEntries(
            Map.entry("m", 1.0),
            Map.entry("cm", 0.01),
            Map.entry("mm", 0.001),
            Map.entry("in", 0.0254),
            Map.entry("ft", 0.3048),
            Map.entry("pf", 1e-12),
            Map.entry("nf", 1e-9),
            Map.entry("uf", 1e-6),
            Map.entry("nh", 1e-9),
            Map.entry("uh", 1e-6));

    private static final Pattern DEFINITION = Pattern.compile("\\s*+([\\p{L}_][\\p{L}\\d_]*+)\\s*+=(.*)");

    private final Map<String, Double> values = new HashMap<>(Map.of("pi", Math.PI));
    private final Map<String, String> faults = new HashMap<>();

    /** Takes an SY card. A symbol with no value is a fault only once it is used, as it may serve a card that is not. */
    void define(Card card) {
        for (String part : card.text().split(",", -1)) {
            Matcher definition = DEFINITION.matcher(part);
            if (definition.matches()) {
                define(definition.group(1).toLowerCase(Locale.ROOT), definition.group(2), card);
            } else if (!part.isBlank()) {
                throw card.error(
                        IoCodes.MALFORMED_FILE, "has " + Card.quote(part) + "; write NAME=VALUE, with a decimal point");
            }
        }
    }

    private void define(String name, String text, Card card) {
        try {
            values.put(name, Expression.value(text, this));
            faults.remove(name);
        } catch (Expression.Fault e) {
            String own = "'" + name + "' of line " + card.line() + " has no value: " + e.problem();
            faults.put(name, faults.containsValue(e.problem()) ? e.problem() : own);
        }
    }

    /** The value of a name in lower case. */
    double value(String name) throws Expression.Fault {
        String fault = faults.get(name);
        Double value = values.getOrDefault(name, UNITS.get(name));
        if (fault != null || value == null) {
            throw new Expression.Fault(fault != null ? fault : "no SY card above defines " + Card.quote(name));
        }
        return value;
    }

    /** The factor of a unit that follows a number, whatever symbol has its name; NaN if it is none. */
    static double unit(String name) {
        return UNITS.getOrDefault(name, Double.NaN);
    }
}
