package org.cylscatter.fullwave;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.cylscatter.api.Complex;
import org.cylscatter.api.ComplexVector3;
import org.cylscatter.api.Vector3;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.Offsets;
import org.cylscatter.solver.exact.Fineness;
import org.cylscatter.solver.exact.PlacedBody;
import org.cylscatter.solver.ground.Reflection;
import org.cylscatter.solver.radiation.Block;
import org.cylscatter.solver.radiation.FieldSource;
import org.cylscatter.solver.radiation.Receivers;

/** What the bodies' currents and their images radiate, by the free-space Green function. Thread-safe. */
final class SurfaceField implements FieldSource {
    private record Part(PlacedBody body, int structure, PanelField field) {}

    private final List<Part> parts = new ArrayList<>();

    SurfaceField(List<PlacedBody> bodies, BodySystem system, List<ComplexArray> densities, Fineness fineness) {
        for (int p = 0; p < bodies.size(); p++) {
            PlacedBody body = bodies.get(p);
            FactorisedBody factorised = system.factorised(p);
            for (Element element : factorised.elements) {
                parts.add(new Part(
                        body,
                        body.structure(element.line),
                        new PanelField(element, factorised, densities.get(p), fineness)));
            }
        }
    }

    @Override
    public double operationsPerPoint() {
        return parts.stream().mapToDouble(part -> 130.0 * part.field().size()).sum();
    }

    @Override
    public void radiate(Receivers receivers, Block block, IntFunction<ComplexArray[]> sums, Runnable poll) {
        for (Part part : parts) {
            ComplexArray[] sum = sums.apply(part.structure());
            add(part, receivers, part.body().datum(), sum, poll);
            if (part.body().outline().mirrored()) {
                ComplexArray[] image = ComplexArray.several(sum.length, sum[0].length());
                double level = part.body().datum();
                // A direction's image is seen from the image of the origin.
                add(part, receivers.mirrored(level), receivers.far() ? -level : level, image, poll);
                for (int component = 0; component < sum.length; component++) {
                    sum[component].addMultiple(Reflection.sign(component), 0, image[component]);
                }
            }
        }
    }

    private static void add(Part part, Receivers receivers, double datum, ComplexArray[] sum, Runnable poll) {
        Vector3 origin = new Vector3(part.body().body().x(), part.body().body().y(), datum);
        if (receivers.far()) {
            poll.run();
            for (int i = 0; i < receivers.count(); i++) {
                Vector3 d = new Vector3(
                        receivers.x()[i], receivers.y()[i], receivers.z()[i]);
                ComplexVector3 potential = part.field().potential(d).times(Complex.polar(1, d.dot(origin)));
                put(potential.minus(ComplexVector3.of(d, potential.dot(d))), sum, 0, i);
                if (receivers.magnetic()) {
                    put(potential.cross(d).times(-1), sum, 3, i);
                }
            }
            return;
        }
        Offsets points = Offsets.allocate(receivers.count());
        for (int i = 0; i < receivers.count(); i++) {
            points.x()[i] = receivers.x()[i] - origin.x();
            points.y()[i] = receivers.y()[i] - origin.y();
            points.z()[i] = receivers.z()[i] - origin.z();
        }
        part.field().addNear(points, receivers.count(), sum, poll);
    }

    private static void put(ComplexVector3 value, ComplexArray[] sum, int first, int point) {
        sum[first].add(point, value.x().re(), value.x().im());
        sum[first + 1].add(point, value.y().re(), value.y().im());
        sum[first + 2].add(point, value.z().re(), value.z().im());
    }
}
