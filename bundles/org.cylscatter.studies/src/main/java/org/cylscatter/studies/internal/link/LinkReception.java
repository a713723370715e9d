package org.cylscatter.studies.internal.link;

import java.util.List;
import java.util.Map;
import org.cylscatter.api.Complex;
import org.cylscatter.api.ComplexVector3;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Solution;

/** How the receiving antenna's pattern is brought to bear on the waves. Signals are those of {@link LinkReceiver}. */
interface LinkReception {
    /**
     * A structure's signal.
     *
     * @param doubt how far it moves with the pattern read elsewhere on the structure
     */
    record Share(Complex signal, double doubt) {}

    /** The problem to solve in the place of a given one. */
    Problem posed(Problem problem);

    /** The signal without the structures, given its field at the receiver; what is doubtful about it is added. */
    Complex carrier(Problem problem, ComplexVector3 incident, List<Finding> warnings, Execution execution);

    /** Each structure's share, given the solution of the posed problem. */
    Map<String, Share> shares(Problem problem, Solution solution, Execution execution);
}
