package org.cylscatter.jobs;

import java.util.List;
import org.cylscatter.studies.StudyResult;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A kind of study. Register one as an OSGi service, or name its class in
 * {@code META-INF/services/org.cylscatter.jobs.StudyKind}, and it is a command, a {@code study} of study files and a
 * form in the workbench. The settings on the scene, the frequency, the model, the ground and the rotors are added to
 * its own. Kinds are listed by their service ranking. An implementation keeps no state, is thread-safe and never
 * prints. Later releases add only default methods.
 */
@ConsumerType
public interface StudyKind {
    /** Its command and its name in study files: lower-case words with hyphens, unlike those of every other command. */
    String name();

    /** A few words that name it for people. */
    String title();

    /** Its help in paragraphs, the first of which is one short sentence. */
    List<String> description();

    /**
     * Its own settings, in the order in which they are shown. No key may be that of a shared setting, of an option for
     * output, or {@code name}, {@code study}, {@code scene} or {@code sweep}.
     */
    List<Parameter> parameters();

    /**
     * Reads its settings and computes. A job is checked by a run that is cancelled from the start, so refuse what is
     * wrong first, and heed the context's execution from then on. To judge a limit, give the result a
     * {@link org.cylscatter.studies.Limit} and pass it through {@link org.cylscatter.studies.SiteChecks}.
     */
    StudyResult run(StudyContext context);

    /** The lines that show how its command is used, if a list of its options would not. */
    default List<String> synopsis() {
        return List.of();
    }

    /** The lines of an example of its command. */
    default List<String> example() {
        return List.of();
    }

    /** One of the shared settings as this kind's form shows it, such as with another start. Its key must stay. */
    default Parameter adjust(Parameter shared) {
        return shared;
    }

    /** Whether it takes a range of frequencies. */
    default boolean takesBand() {
        return false;
    }

    /** Whether it is about rotors, which are then mapped unasked. */
    default boolean needsRotors() {
        return false;
    }

    /**
     * Whether it is about structures. If not, its problem has no cylinders, and the settings on models and rotors are
     * not offered. A scene may still be named, to lend its plane; without one, {@code origin} places the plane.
     *
     * @since 1.2
     */
    default boolean needsScene() {
        return true;
    }
}
