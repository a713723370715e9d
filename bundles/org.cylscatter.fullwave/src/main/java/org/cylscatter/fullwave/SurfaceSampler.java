package org.cylscatter.fullwave;

import java.util.List;
import org.cylscatter.api.Complex;
import org.cylscatter.api.ComplexVector3;
import org.cylscatter.api.IncidentField;
import org.cylscatter.api.Vector3;
import org.cylscatter.api.Wave;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.Fourier;
import org.cylscatter.solver.exact.PlacedBody;

/** Samples an illumination on the bodies' surfaces. Thread-safe. */
final class SurfaceSampler {
    /** The share of the field that the modes may miss; what they miss also radiates little. */
    private static final double MOST_MISSED = 0.03;

    private final IncidentField incident;
    private final boolean onAxes;
    private final double wavenumber;

    SurfaceSampler(IncidentField incident, boolean onAxes, double wavenumber) {
        this.incident = incident;
        this.onAxes = onAxes;
        this.wavenumber = wavenumber;
    }

    /** Adds a body's tested field to a vector, and returns whether its modes and panels resolve that field. */
    boolean addTested(PlacedBody body, FactorisedBody factorised, ComplexArray vector, int start, Runnable poll) {
        ComplexArray fields = factorised.newDensities();
        int count = Fourier.powerOfTwo(2 * factorised.top() + 4);
        double peak = 0;
        double missed = 0;
        boolean near = false;
        for (Element element : factorised.elements) {
            poll.run();
            for (int i = 0; i < element.rule.size(); i++) {
                ComplexArray[] ring = ComplexArray.several(3, count);
                double nearest =
                        sample(body, element.line.rho(element.share(i)), element.line.z(element.share(i)), ring);
                near |= nearest < 0.7 * element.line.length();
                for (int kind = 0; kind < ring.length; kind++) {
                    Fourier.forward(ring[kind]);
                    for (int n = -count / 2; n < count / 2; n++) {
                        double re = ring[kind].re[n & (count - 1)] / count;
                        double im = ring[kind].im[n & (count - 1)] / count;
                        if (Math.abs(n) <= factorised.top()) {
                            fields.set(factorised.place(n, element.firstNode + i) + kind, re, im);
                            peak = Math.max(peak, re * re + im * im);
                        } else {
                            missed = Math.max(missed, re * re + im * im);
                        }
                    }
                }
            }
        }
        factorised.addTested(fields, vector, start);
        return !near && missed <= MOST_MISSED * MOST_MISSED * peak;
    }

    /** Fills E_z and E_x ± jE_y round a ring, and returns the least distance to a source. */
    private double sample(PlacedBody body, double rho, double z, ComplexArray[] ring) {
        int count = ring[0].length();
        ComplexArray turns = Fourier.roots(count);
        Vector3 centre = new Vector3(body.body().x(), body.body().y(), body.datum() + z);
        List<Wave> onAxis = onAxes ? incident.wavesAt(centre.times(1 / wavenumber)) : List.of();
        double nearest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            Vector3 offset = new Vector3(rho * turns.re[i], rho * turns.im[i], 0);
            for (Wave wave :
                    onAxes ? onAxis : incident.wavesAt(centre.plus(offset).times(1 / wavenumber))) {
                ComplexVector3 e = onAxes ? carried(wave, offset) : wave.electric();
                ring[0].add(i, e.z().re(), e.z().im());
                ring[1].add(i, e.x().re() - e.y().im(), e.x().im() + e.y().re());
                ring[2].add(i, e.x().re() + e.y().im(), e.x().im() - e.y().re());
                nearest = Math.min(nearest, wavenumber * wave.sourceDistance());
            }
        }
        return nearest;
    }

    /** E of a plane or spherical wave, a step away. */
    private ComplexVector3 carried(Wave wave, Vector3 step) {
        double distance = wavenumber * wave.sourceDistance();
        if (Double.isInfinite(distance)) {
            return wave.electric().times(Complex.polar(1, -wave.direction().dot(step)));
        }
        Vector3 ray = wave.direction().times(distance).plus(step);
        Vector3 unit = ray.unit();
        return wave.electric()
                .minus(ComplexVector3.of(unit, wave.electric().dot(unit)))
                .times(Complex.polar(distance / ray.norm(), distance - ray.norm()));
    }
}
