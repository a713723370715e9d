/** Compares the bundles' API with that of a release. */
@NullMarked
package org.cylscatter.compat;

import org.jspecify.annotations.NullMarked;
