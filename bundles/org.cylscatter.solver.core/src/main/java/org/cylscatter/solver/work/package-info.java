/** The sharing of work among threads. */
@Export(attribute = "x-friends:=\"org.cylscatter.solver,org.cylscatter.fullwave\"")
@Version("1.2.0")
@NullMarked
package org.cylscatter.solver.work;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
