package org.cylscatter.importers.internal.track;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;

/** The times of a track's points. */
public final class Instants {
    /** As seconds this is the year 5138, and as milliseconds 1973. */
    private static final double MILLISECONDS = 1e11;

    private Instants() {}

    /** The seconds since 1970 of a Unix time or of an ISO 8601 one, which is UTC if it names no zone; else NaN. */
    public static double seconds(String text) {
        String time = text.strip();
        if (time.matches("\\d{1,15}+(\\.\\d*+)?")) {
            double number = Double.parseDouble(time);
            return number > MILLISECONDS ? number / 1e3 : number;
        }
        try {
            TemporalAccessor parsed = DateTimeFormatter.ISO_DATE_TIME.parseBest(
                    time.replaceFirst(" ", "T").replaceFirst("([-+]\\d\\d)(\\d\\d)$", "$1:$2"),
                    OffsetDateTime::from,
                    LocalDateTime::from);
            Instant instant =
                    parsed instanceof LocalDateTime local ? local.toInstant(ZoneOffset.UTC) : Instant.from(parsed);
            return instant.getEpochSecond() + instant.getNano() / 1e9;
        } catch (DateTimeException e) {
            return Double.NaN;
        }
    }
}
