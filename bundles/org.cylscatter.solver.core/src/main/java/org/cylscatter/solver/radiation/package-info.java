/**
 * The field of currents on finite bodies, at any distance.
 *
 * <p>Along the axis a body is halved until, as seen from the point, its rings' fields are smooth once their linear
 * phase is taken out; a Filon rule then integrates them. Round the axis a ring is summed as a series where it is far
 * enough for that, in single precision unless the tolerance is fine, and with the exact Green function elsewhere. Each
 * point makes these choices for itself, so its value does not depend on which others are asked for with it.
 */
@Export(attribute = "x-friends:=\"org.cylscatter.solver,org.cylscatter.fullwave\"")
@Version("1.2.0")
@NullMarked
package org.cylscatter.solver.radiation;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
