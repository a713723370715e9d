package org.cylscatter.jobs;

import java.util.List;
import java.util.ServiceLoader;
import org.osgi.annotation.versioning.ProviderType;

/** The service that tells which kinds of study are installed at the moment, and all that each may be told. */
@ProviderType
public interface StudyCatalog {
    /** The service on a plain class path. In OSGi, use the service registry. */
    static StudyCatalog onClassPath() {
        return ServiceLoader.load(StudyCatalog.class, StudyCatalog.class.getClassLoader())
                .findFirst()
                .orElseThrow();
    }

    /** The kinds, in the order in which they are offered. */
    List<StudyKind> studyKinds();

    /** A kind's own settings and the shared ones, in the order in which they are shown. */
    List<Parameter> parameters(StudyKind kind);
}
