/** What the model fullwave takes and needs. It is here so that the fast models advise it only where it will run. */
@Export(attribute = "x-friends:=\"org.cylscatter.solver,org.cylscatter.fullwave\"")
@Version("1.2.0")
@NullMarked
package org.cylscatter.solver.exact;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
