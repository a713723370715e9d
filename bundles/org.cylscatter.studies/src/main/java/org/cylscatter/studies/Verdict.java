package org.cylscatter.studies;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.cylscatter.api.Finding;

/**
 * Whether a limit is kept. Every study's verdict is decided here: the doubts that add to the judged amplitude are added
 * to it, the sum is multiplied by those that are factors, and the limit is kept only if that is still within it.
 */
public final class Verdict {
    /** That of a study with no limit. */
    public static final Verdict NONE = new Verdict(Kind.NONE, "No limit is set.", List.of(), Double.NaN);

    /** The answers, from the best to the worst. More may be added. */
    public enum Kind {
        /** No limit is set. */
        NONE,
        /** The result is within the limit, by more than all the doubts together. */
        KEPT,
        /** The result is within the limit, but the doubts could use up the margin. */
        UNPROVEN,
        /** The result is past the limit. */
        EXCEEDED;

        /** Its name in tables and JSON, such as {@code unproven}. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static final Verdict EXCEEDED = new Verdict(Kind.EXCEEDED, "The limit is exceeded.", List.of(), Double.NaN);

    private final Kind kind;
    private final String summary;
    private final List<Doubt> reasons;
    private final double worst;

    private Verdict(Kind kind, String summary, List<Doubt> reasons, double worst) {
        this.kind = kind;
        this.summary = summary;
        this.reasons = List.copyOf(reasons);
        this.worst = worst;
    }

    /** Weighs a study's own doubts, and those that its other warnings stand for. */
    static Verdict of(Limit limit, List<Doubt> stated, List<Finding> warnings) {
        if (limit.isExceeded()) {
            return new Verdict(
                    Kind.EXCEEDED, "The limit is exceeded: " + limit.comparison() + ".", List.of(), Double.NaN);
        }
        List<Doubt> doubts = limit.isOfSite() ? WarningDoubts.joined(stated, warnings, limit) : stated;
        double reach = reach(limit, doubts);
        double worst = limit.valueOf(reach);
        if (reach <= limit.allowedAmplitude()) {
            String allowing = reach > limit.amplitude() ? ", and " + limit.words(worst) + " with every allowance" : "";
            return new Verdict(
                    Kind.KEPT, "The limit is kept: " + limit.comparison() + allowing + ".", List.of(), worst);
        }
        String could = Double.isFinite(worst) ? "could be " + limit.words(worst) : "could be anything";
        return new Verdict(
                Kind.UNPROVEN,
                "The limit is unproven: " + limit.comparison() + ", but " + could + ".",
                reasons(limit, doubts),
                worst);
    }

    private static double reach(Limit limit, List<Doubt> doubts) {
        double sum = limit.amplitude();
        double factor = 1;
        for (Doubt doubt : doubts) {
            sum += doubt.added();
            factor *= factor(limit, doubt);
        }
        return sum * factor;
    }

    static double factor(Limit limit, Doubt doubt) {
        return 1 + (doubt.factor() - 1) * limit.share(doubt.subjects());
    }

    /** The largest doubts, as many as must be settled for the rest to fit in the margin. */
    private static List<Doubt> reasons(Limit limit, List<Doubt> doubts) {
        List<Doubt> sorted = doubts.stream()
                .sorted(Comparator.comparingDouble(doubt -> -reach(limit, List.of(doubt))))
                .toList();
        int count = 1;
        while (count < sorted.size() && reach(limit, sorted.subList(count, sorted.size())) > limit.allowedAmplitude()) {
            count++;
        }
        return sorted.subList(0, count);
    }

    /** The answer. */
    public Kind kind() {
        return kind;
    }

    /** The answer in one sentence, with the value and the limit. */
    public String summary() {
        return summary;
    }

    /** Why the limit is unproven, the largest doubt first: with these settled it would be kept. Otherwise empty. */
    public List<Doubt> reasons() {
        return reasons;
    }

    /** The value with every allowance, in the limit's unit; empty if it has no bound, or the limit is exceeded. */
    public OptionalDouble worstValue() {
        return Double.isFinite(worst) ? OptionalDouble.of(worst) : OptionalDouble.empty();
    }

    /** A warning for each reason, which does not repeat what one of the others says. */
    List<Finding> warnings(List<Finding> others) {
        return reasons.stream()
                .map(doubt -> Finding.warning(
                                StudyCodes.LIMIT_UNPROVEN,
                                "The limit is unproven (" + doubt.code() + "). "
                                        + (others.contains(doubt.toWarning())
                                                ? "See that warning."
                                                : doubt.toWarning().message()))
                        .about(doubt.subjects()))
                .toList();
    }

    @Override
    public String toString() {
        return summary;
    }
}
