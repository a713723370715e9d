package org.cylscatter.solver.body;

import java.util.List;

/**
 * All of a body but its place and its names. Bodies may share a response only if their kinds are equal, so every cache
 * of responses has this in its key. It holds whole segments, so that whatever a {@link Segment} gains is part of it.
 *
 * @param logLength the logarithm of the body's length, in billionths
 * @param segments its segments, all of one structure, with their heights from its foot in billionths of its length
 */
public record BodyKind(long logLength, List<Segment> segments) {
    /** Heights are rounded, since the same tower on another foot differs in its last bits. */
    private static final double STEPS = 1e9;

    /** The kind of a body that has ends. */
    public static BodyKind of(Body body) {
        List<Segment> segments = body.segments().stream()
                .map(segment -> segment.withStructure(0)
                        .reshaped(
                                height(body, segment.bottom()),
                                height(body, segment.top()),
                                segment.bottomRadius(),
                                segment.topRadius()))
                .toList();
        return new BodyKind(Math.round(STEPS * Math.log(body.length())), segments);
    }

    private static double height(Body body, double z) {
        return (double) Math.round(STEPS * (z - body.bottom()) / body.length());
    }
}
