/**
 * The field that towers and masts scatter. Start at {@link org.cylscatter.api.ScattererModel}.
 *
 * <pre>{@code
 * ScattererModel model = ScattererModels.named("uniform"); // in OSGi: @Reference ScattererModel model;
 * List<Cylinder> towers = List.of(
 *         Cylinder.upright("T1", new Vector3(0, 0, 0), RadiusProfile.straight(90, 2)),
 *         Cylinder.upright("T2", new Vector3(400, 30, 0), RadiusProfile.straight(90, 2)));
 * PreparedScene scene = model.prepare(Problem.of(towers, 113e6));
 * Solution solution = scene.solve(PlaneWave.of(new Vector3(1, 0, 0), Polarization.H));
 * Fields fields = solution.fields(Points.of(new Vector3(5000, 0, 300)), FieldQuery.SCATTERED);
 * ComplexVector3 e = fields.electric(0); // V/m
 * }</pre>
 *
 * <p>Units are SI and radians. The axes are x east, y north and z up. Phasors are peak values with the time dependence
 * exp(+j&omega;t). Unless a type says otherwise it is immutable and thread-safe, takes and returns no null, and answers
 * a wrong value with an {@link org.cylscatter.api.InvalidInputException}. An index out of range gives an
 * {@link IndexOutOfBoundsException}.
 */
@Export
@Version("1.2.0")
@NullMarked
package org.cylscatter.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
