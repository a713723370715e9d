package org.cylscatter.solver.radiation;

import org.cylscatter.api.Execution;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Vector3;

/** What a field source may need to know of its receivers beyond their scaled coordinates, and may say of them. */
public interface Block {
    /** Where a receiver is (m), exactly as it was given. */
    Vector3 place(int receiver);

    /** The threads among which a source may share its {@linkplain FieldSource#parts parts}. */
    Execution threads();

    /** Flags a receiver with a warning on the way to it from a structure, given by its index. */
    void doubt(int receiver, Finding warning, int structure);
}
