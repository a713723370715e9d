/**
 * From EMF objects to the cylinders that a model solves, and from its fields back to the objects.
 *
 * <pre>{@code
 * MappedScene mapped = SceneMapping.onClassPath().map(scene); // in OSGi: @Reference SceneMapping mapping;
 * Solution solution = model.prepare(Problem.of(mapped.cylinders(), 113e6)).solve(wave);
 * Fields ofTurbine = mapped.fieldsByObject(solution, points, FieldQuery.SCATTERED, Execution.defaults()).get(turbine);
 * }</pre>
 */
@Export
@Version("1.2.0")
@NullMarked
package org.cylscatter.mapping;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
