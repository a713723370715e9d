/** The real earth, as a {@link org.cylscatter.api.Propagation}: smooth and round, or with terrain. */
@Export
@Version("1.2.0")
@NullMarked
package org.cylscatter.earth;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
