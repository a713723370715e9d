/** The API's results, made from what any model radiates. */
@Export(attribute = "x-friends:=\"org.cylscatter.solver,org.cylscatter.fullwave\"")
@Version("1.2.0")
@NullMarked
package org.cylscatter.solver.result;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
