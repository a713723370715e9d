package org.cylscatter.importers.internal.gis.aixm;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What one time slice says of a vertical structure. It is filled while the slice is read. */
final class TimeSlice {
    /** One part. Its position is empty unless it is a point. */
    static final class Part {
        final long line;
        final Map<String, String> values = new LinkedHashMap<>();
        String position = "";
        String system;
        boolean extended;

        Part(long line, String system) {
            this.line = line;
            this.system = system;
        }
    }

    final long line;
    final String featureId;
    final Map<String, String> values = new LinkedHashMap<>();
    final List<Part> parts = new ArrayList<>();
    String interpretation = "BASELINE";
    long sequence = -1;
    long correction;
    boolean cancelled;
    Instant begin = Instant.MIN;
    Instant end = Instant.MAX;
    Instant birth = Instant.MIN;
    Instant death = Instant.MAX;

    TimeSlice(long line, String featureId) {
        this.line = line;
        this.featureId = featureId;
    }

    boolean isWhole() {
        return !interpretation.endsWith("DELTA");
    }

    boolean isTemporary() {
        return "TEMPDELTA".equals(interpretation);
    }

    /** The slices that no correction replaces or cancels, from the earliest to the latest. */
    static List<TimeSlice> inForce(List<TimeSlice> slices) {
        Map<String, TimeSlice> corrected = new LinkedHashMap<>();
        for (TimeSlice slice : slices) {
            String key = slice.interpretation + (slice.sequence < 0 ? "#" + corrected.size() : slice.sequence);
            corrected.merge(key, slice, (earlier, later) -> later.correction >= earlier.correction ? later : earlier);
        }
        return corrected.values().stream()
                .filter(slice -> !slice.cancelled)
                .sorted(Comparator.<TimeSlice, Instant>comparing(slice -> slice.begin)
                        .thenComparingLong(slice -> slice.sequence))
                .toList();
    }

    /** Takes on what a later slice says: all of it if that is whole, or else its changes. */
    void apply(TimeSlice later) {
        if (later.isWhole()) {
            values.clear();
            end = later.end;
        }
        if (later.isWhole() || !later.parts.isEmpty()) {
            parts.clear();
            parts.addAll(later.parts);
        }
        if (later.isWhole() || !later.birth.equals(Instant.MIN) || !later.death.equals(Instant.MAX)) {
            birth = later.birth;
            death = later.death;
        }
        values.putAll(later.values);
    }
}
