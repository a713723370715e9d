/** Reads antenna makers' pattern files: MSI (Planet) and NSMA. */
@NullMarked
package org.cylscatter.importers.internal.pattern;

import org.jspecify.annotations.NullMarked;
