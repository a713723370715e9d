package org.cylscatter.importers.internal.place;

/** Why a coordinate system cannot be used, worded to follow "since". */
final class Unusable extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int MAX_QUOTED = 200;

    Unusable(String reason) {
        super(reason);
    }

    /** A user's text as a message may show it: on one line, short, and with nothing binary. */
    static String shown(String text) {
        String line = text.strip().replaceAll("\\s+", " ");
        if (line.chars().anyMatch(c -> Character.isISOControl(c) || c == 0xFFFD)) {
            return "(not text)";
        }
        return line.length() > MAX_QUOTED ? line.substring(0, MAX_QUOTED) + "..." : line;
    }

    static String quoted(String text) {
        return "'" + shown(text) + "'";
    }
}
