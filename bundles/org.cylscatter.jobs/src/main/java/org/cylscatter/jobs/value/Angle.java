package org.cylscatter.jobs.value;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A longitude or a latitude, written with its hemisphere: {@code 7.8E} or {@code 55:30:00N}.
 *
 * @param degrees east or north
 */
public record Angle(double degrees, boolean isLongitude) {
    private static final Pattern FORM = Pattern.compile(
            "(\\d++(?:\\.\\d++)?)(?:[:\u00B0] ?([0-5]?\\d(?:\\.\\d++)?)(?:[:'] ?([0-5]?\\d(?:\\.\\d++)?))?)?"
                    + "[\u00B0'\"]? ?([NSEW])");
    private static final Pattern LETTERED = Pattern.compile("(?i)[\\d\u00B0'\"] ?[NSEW] *+(:|$)");

    /** Whether a text is meant as an angle or a range of them, rightly written or not. */
    public static boolean isMeant(String text) {
        return LETTERED.matcher(text).find();
    }

    /** Null if the text is no such angle. */
    public static @Nullable Angle parse(String text) {
        Matcher parts = FORM.matcher(text.strip().toUpperCase(Locale.ROOT));
        if (!parts.matches()) {
            return null;
        }
        double degrees = Double.parseDouble(parts.group(1));
        for (int part = 2; part <= 3 && parts.group(part) != null; part++) {
            if (parts.group(part - 1).contains(".")) {
                return null;
            }
            degrees += Double.parseDouble(parts.group(part)) / (part == 2 ? 60 : 3600);
        }
        boolean longitude = "EW".contains(parts.group(4));
        if (degrees > (longitude ? 180 : 90)) {
            throw Refusals.invalid("'" + text + "' is off the earth; E and W go up to 180, and N and S up to 90.");
        }
        return new Angle("SW".contains(parts.group(4)) ? -degrees : degrees, longitude);
    }
}
