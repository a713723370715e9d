package org.cylscatter.studies;

import java.util.List;
import org.cylscatter.api.Finding;

/**
 * Something that a study left out, assumed or sampled too coarsely, and how much worse it could make the result. Its
 * size is in terms of the {@linkplain Limit#amplitude() judged amplitude}.
 */
public final class Doubt {
    private final String code;
    private final String reason;
    private final String cure;
    private final double added;
    private final double factor;
    private final List<String> subjects;

    private Doubt(String code, String reason, String cure, double added, double factor, List<String> subjects) {
        if (Double.isNaN(added) || Double.isNaN(factor)) {
            throw new IllegalArgumentException("The doubt " + code + " has no size.");
        }
        this.code = code;
        this.reason = reason;
        this.cure = cure;
        this.added = Math.max(0, added);
        this.factor = Math.max(1, factor);
        this.subjects = subjects;
    }

    /**
     * A doubt that could use up any margin.
     *
     * @param code its kind; that of the warning on the same cause, if there is one
     * @param reason what is in doubt, as whole sentences
     * @param cure the setting that would settle it, or that none does, as whole sentences
     */
    public static Doubt of(String code, String reason, String cure) {
        return new Doubt(code, reason, cure, Double.POSITIVE_INFINITY, 1, List.of());
    }

    /** This doubt as one that could add this much to the amplitude, and no more. */
    public Doubt adding(double amplitude) {
        return new Doubt(code, reason, cure, amplitude, 1, subjects);
    }

    /** This doubt as one that could multiply the echoes of its subjects, or all echoes, by this factor and no more. */
    public Doubt times(double most) {
        return new Doubt(code, reason, cure, 0, most, subjects);
    }

    /** This doubt, about the named structures. */
    public Doubt about(List<String> structures) {
        return new Doubt(code, reason, cure, added, factor, List.copyOf(structures));
    }

    /** Its kind, which never changes between releases. */
    public String code() {
        return code;
    }

    /** What is in doubt. */
    public String reason() {
        return reason;
    }

    /** The setting that would settle it. */
    public String cure() {
        return cure;
    }

    /** The structures concerned; empty if it is about none in particular. */
    public List<String> subjects() {
        return subjects;
    }

    /** Its reason and its cure as a warning. */
    public Finding toWarning() {
        return Finding.warning(code, reason + " " + cure).about(subjects);
    }

    double added() {
        return added;
    }

    double factor() {
        return factor;
    }
}
