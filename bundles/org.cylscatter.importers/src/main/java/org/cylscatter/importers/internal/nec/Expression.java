package org.cylscatter.importers.internal.nec;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number as 4nec2 takes it: with {@code + - * / ^}, brackets, symbols, functions whose angles are degrees, units as
 * in {@code 12mm}, and American wire gauges as in {@code #12}, which stand for their radii.
 */
final class Expression {
    /** Why a text has no value. */
    static final class Fault extends Exception {
        private static final long serialVersionUID = 1L;

        Fault(String problem) {
            super(problem, null, false, false);
        }

        String problem() {
            return String.valueOf(getMessage());
        }
    }

    private static final int MAX_DEPTH = 64;
    private static final Pattern NUMBER = Pattern.compile("(\\d++\\.?\\d*+|\\.\\d++)([ed][-+]?\\d++)?");
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*+");
    private static final Pattern GAUGE = Pattern.compile("#(0{2,4}|\\d\\d?)(?![\\d.])");

    private final String text;
    private final Symbols symbols;
    private int at;
    private int depth;

    private Expression(String text, Symbols symbols) {
        this.text = text.toLowerCase(Locale.ROOT).replace('\u2212', '-');
        this.symbols = symbols;
    }

    /** The finite value of a text. */
    static double value(String text, Symbols symbols) throws Fault {
        Expression expression = new Expression(text, symbols);
        double value = expression.sum();
        if (expression.next() != 0) {
            throw expression.unexpected();
        }
        if (!Double.isFinite(value)) {
            throw new Fault("its value is not finite");
        }
        return value;
    }

    private double sum() throws Fault {
        double value = product();
        while (next() == '+' || next() == '-') {
            value += text.charAt(at++) == '+' ? product() : -product();
        }
        return value;
    }

    private double product() throws Fault {
        double value = signed(true);
        while (true) {
            if (take('*')) {
                value *= signed(true);
            } else if (take('/')) {
                value /= signed(true);
            } else {
                int before = at;
                double unit = Symbols.unit(take(NAME));
                if (Double.isNaN(unit)) {
                    at = before;
                    return value;
                }
                value *= unit;
            }
        }
    }

    /** As in BASIC, -2^2 is -4, and powers are taken from the left. */
    private double signed(boolean raised) throws Fault {
        double sign = 1;
        while (next() == '+' || next() == '-') {
            sign *= text.charAt(at++) == '+' ? 1 : -1;
        }
        double value = operand();
        while (raised && take('^')) {
            value = Math.pow(value, signed(false));
        }
        return sign * value;
    }

    private double operand() throws Fault {
        if (next() == '(') {
            return bracket();
        }
        String number = take(NUMBER);
        if (!number.isEmpty()) {
            return Double.parseDouble(number.replace('d', 'e'));
        }
        String gauge = take(GAUGE);
        if (!gauge.isEmpty()) {
            return gaugeRadius(gauge.substring(1));
        }
        String name = take(NAME);
        if (name.isEmpty()) {
            throw unexpected();
        }
        return next() == '(' ? apply(name, bracket()) : symbols.value(name);
    }

    private double bracket() throws Fault {
        if (++depth > MAX_DEPTH) {
            throw new Fault("it has over " + MAX_DEPTH + " levels of brackets");
        }
        at++;
        double value = sum();
        if (!take(')')) {
            throw unexpected();
        }
        depth--;
        return value;
    }

    /** Gauge 36 is 0.005 inches thick and 0000 is 0.46, with 39 equal ratios between them. */
    private static double gaugeRadius(String digits) {
        int gauge = digits.startsWith("00") ? 1 - digits.length() : Integer.parseInt(digits);
        return 0.127e-3 / 2 * Math.pow(92, (36 - gauge) / 39.0);
    }

    private static double apply(String function, double x) throws Fault {
        return switch (function) {
            case "sin" -> Math.sin(Math.toRadians(x));
            case "cos" -> Math.cos(Math.toRadians(x));
            case "tan" -> Math.tan(Math.toRadians(x));
            case "atn", "atan" -> Math.toDegrees(Math.atan(x));
            case "sqr", "sqrt" -> Math.sqrt(x);
            case "exp" -> Math.exp(x);
            case "log" -> Math.log(x);
            case "log10" -> Math.log10(x);
            case "abs" -> Math.abs(x);
            case "sgn" -> Math.signum(x);
            case "fix" -> x < 0 ? Math.ceil(x) : Math.floor(x);
            case "int" -> whole(x);
            default -> throw new Fault("there is no function " + Card.quote(function));
        };
    }

    private static double whole(double x) throws Fault {
        if (Math.floor(x) != Math.floor(x + 0.5)) {
            throw new Fault("int(" + (float) x + ") may be rounded down or to the nearest, so write it with fix");
        }
        return Math.floor(x);
    }

    /** The next letter that is no blank, or 0 at the end. */
    private char next() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at < text.length() ? text.charAt(at) : 0;
    }

    private boolean take(char letter) {
        boolean found = next() == letter;
        at += found ? 1 : 0;
        return found;
    }

    private String take(Pattern pattern) {
        next();
        Matcher found = pattern.matcher(text).region(at, text.length());
        if (!found.lookingAt()) {
            return "";
        }
        at = found.end();
        return found.group();
    }

    private Fault unexpected() {
        return new Fault(next() == 0 ? "it ends too early" : Card.quote(text.substring(at)) + " is not expected there");
    }
}
