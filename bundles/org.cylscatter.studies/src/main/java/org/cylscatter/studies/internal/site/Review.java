package org.cylscatter.studies.internal.site;

import java.util.ArrayList;
import java.util.List;
import org.cylscatter.api.Finding;
import org.cylscatter.studies.Doubt;
import org.cylscatter.studies.StudyResult;

/** The warnings and the doubts that a study gathers. Not thread-safe. */
public final class Review {
    private final List<Finding> warnings = new ArrayList<>();
    private final List<Doubt> doubts = new ArrayList<>();

    /** With none yet. */
    public Review() {}

    /** Adds a warning. */
    public void warn(Finding warning) {
        warnings.add(warning);
    }

    /** Adds a doubt that shows only if it leaves a limit unproven. */
    public void doubt(Doubt doubt) {
        doubts.add(doubt);
    }

    /** Adds a doubt that is also a warning, with or without a limit. */
    public void raise(Doubt doubt) {
        warnings.add(doubt.toWarning());
        doubts.add(doubt);
    }

    /** The warnings so far. */
    public List<Finding> warnings() {
        return List.copyOf(warnings);
    }

    /** A result with all of these. */
    public StudyResult addTo(StudyResult result) {
        return result.withWarnings(warnings).withDoubts(doubts);
    }
}
