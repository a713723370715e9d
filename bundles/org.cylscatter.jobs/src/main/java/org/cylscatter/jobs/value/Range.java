package org.cylscatter.jobs.value;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Evenly spaced values, written {@code A} or {@code A:B:STEP}. B is the last if a step lands on it. */
public final class Range {
    private static final int MAX_DECIMALS = 9;

    private final double first;
    private final double step;
    private final double scale;
    private final long size;

    /** Counts in the last decimal place, so that 0:1:0.1 holds 0.3 and not 0.30000000000000004. */
    private Range(BigDecimal first, BigDecimal step, long size) {
        int decimals = Math.max(first.scale(), step.scale());
        int shift = decimals > 0 && decimals <= MAX_DECIMALS ? decimals : 0;
        this.first = first.movePointRight(shift).doubleValue();
        this.step = step.movePointRight(shift).doubleValue();
        this.scale = Math.pow(10, shift);
        this.size = size;
    }

    /** Reads a range whose parts the parser understands. */
    public static Range parse(String text, Function<String, Double> parser) {
        List<BigDecimal> parts = Arrays.stream(text.split(":", -1))
                .map(part -> BigDecimal.valueOf(parser.apply(part)))
                .toList();
        if (parts.size() == 1) {
            return new Range(parts.get(0), BigDecimal.ZERO, 1);
        }
        if (parts.size() != 3) {
            throw Refusals.invalid("'" + text + "' is not a range; write one value, or FROM:TO:STEP.");
        }
        BigDecimal span = parts.get(1).subtract(parts.get(0));
        BigDecimal step = parts.get(2);
        if (step.signum() == 0 || step.signum() == -span.signum()) {
            throw Refusals.invalid("The step of '" + text + "' does not lead from its start to its end; change it.");
        }
        BigDecimal steps = span.divide(step, 0, RoundingMode.FLOOR);
        if (steps.doubleValue() >= Values.MAX_COUNT) {
            throw Refusals.invalid("'" + text + "' has too many values; take a larger step.");
        }
        return new Range(parts.get(0), step, steps.longValueExact() + 1);
    }

    public long size() {
        return size;
    }

    public double get(long index) {
        return (first + index * step) / scale;
    }
}
