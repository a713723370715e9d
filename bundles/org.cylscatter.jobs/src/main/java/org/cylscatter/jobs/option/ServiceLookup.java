package org.cylscatter.jobs.option;

import java.util.List;
import org.cylscatter.jobs.value.Refusals;

/** Where commands find services. They ask when they need one, so a command pays only for those that it uses. */
public interface ServiceLookup {
    /** Every service of a type, the highest ranked first. */
    <T> List<T> all(Class<T> type);

    /** The highest ranked service of a type. */
    default <T> T best(Class<T> type) {
        List<T> found = all(type);
        if (found.isEmpty()) {
            throw Refusals.installation("No " + type.getSimpleName() + " service is running");
        }
        return found.get(0);
    }
}
