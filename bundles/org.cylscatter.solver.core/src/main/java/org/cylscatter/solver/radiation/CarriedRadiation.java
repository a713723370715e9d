package org.cylscatter.solver.radiation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.cylscatter.api.Beam;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Column;
import org.cylscatter.api.Finding;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Leg;
import org.cylscatter.api.LegRequest;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Propagation;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.solver.body.CylinderFrame;

/** The field of currents as a propagation carries it: by one leg from each column to each point. */
public final class CarriedRadiation implements FieldSource {
    /** What a leg takes that is {@linkplain Propagation#isCostly() costly}, and what any other does. */
    private static final double COSTLY = 1e8;

    private static final double CHEAP = 1e4;

    /**
     * The currents of one body.
     *
     * @param id that of its cylinder, or of its lowest
     * @param structure the index of its structure
     * @param frame the one in which its currents are given
     * @param currents what radiates
     */
    public record Part(String id, int structure, CylinderFrame frame, Radiator currents) {}

    private record Served(Part part, Radiation radiation) {}

    private final Problem problem;
    private final Map<Column, List<Served>> radiators = new LinkedHashMap<>();

    /** Radiates the bodies of a problem. */
    public CarriedRadiation(Problem problem, List<Part> parts) {
        this.problem = problem;
        Map<String, Column> columns = Column.serving(problem);
        Radiation first = new Radiation(List.of(), problem);
        for (Part part : parts) {
            radiators
                    .computeIfAbsent(Objects.requireNonNull(columns.get(part.id())), column -> new ArrayList<>())
                    .add(new Served(part, first.beside(part.currents(), problem)));
        }
    }

    @Override
    public double operationsPerPoint() {
        return (radiators.size() + 1) * (problem.propagation().isCostly() ? COSTLY : CHEAP)
                + radiators.values().stream()
                        .flatMap(List::stream)
                        .mapToDouble(each -> each.radiation().operationsPerPoint())
                        .sum();
    }

    @Override
    public void radiate(Receivers receivers, Block block, IntFunction<ComplexArray[]> sums, Runnable poll) {
        if (receivers.far()) {
            throw new InvalidInputException(Finding.error(
                    Codes.UNSUPPORTED,
                    "A far field has no range, so it cannot be carried over the "
                            + problem.propagation().description() + ". Ask for the field at the receiver's place."));
        }
        double k = FreeSpace.wavenumber(problem.frequency());
        radiators.forEach((column, served) -> {
            List<BeamRoute.Way> ways = new ArrayList<>();
            for (int i = 0; i < receivers.count(); i++) {
                poll.run();
                Leg leg = problem.propagation().leg(LegRequest.of(problem, block.place(i), column), poll);
                for (Finding warning : leg.warnings()) {
                    block.doubt(i, warning, served.get(0).part().structure());
                }
                for (Beam beam : leg.beams()) {
                    ways.add(new BeamRoute.Way(beam, i));
                }
            }
            for (Served each : served) {
                Route route = new BeamRoute(ways, column, each.part().frame(), k, receivers.magnetic());
                each.radiation().radiate(List.of(route), sums, poll);
            }
        });
    }
}
