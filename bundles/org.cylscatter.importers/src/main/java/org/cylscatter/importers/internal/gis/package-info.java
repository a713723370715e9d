/**
 * From the features of any map to a draft. Each format has a package below this one, which reads its features into a
 * {@link GisDraft}.
 */
@NullMarked
package org.cylscatter.importers.internal.gis;

import org.jspecify.annotations.NullMarked;
