/**
 * Mathematics on primitive arrays, which knows no cylinder. This is no API: it is exported to the models' bundles
 * alone, and may change in any release.
 */
@Export(attribute = "x-friends:=\"org.cylscatter.solver.core,org.cylscatter.solver,org.cylscatter.fullwave\"")
@Version("1.2.0")
@NullMarked
package org.cylscatter.numerics;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
