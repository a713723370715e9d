package org.cylscatter.solver.radiation;

import java.util.List;

/**
 * What radiates of one body.
 *
 * @param segments for each segment its currents, in one piece, or from the lowest up in equally long pieces that twelve
 *     Gauss nodes resolve; one that is not metal has its magnetic currents as a further entry
 * @param ends those of each unbroken stretch of it; none if they are left out
 */
public record Radiator(List<List<Currents>> segments, List<Ends> ends) {}
