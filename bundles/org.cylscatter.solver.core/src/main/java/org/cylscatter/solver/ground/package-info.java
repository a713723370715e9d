/** The ground under the bodies, and its reflection where that is an image. */
@Export(attribute = "x-friends:=\"org.cylscatter.solver,org.cylscatter.fullwave\"")
@Version("1.2.0")
@NullMarked
package org.cylscatter.solver.ground;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
