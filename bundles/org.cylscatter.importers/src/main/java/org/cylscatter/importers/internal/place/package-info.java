/** Coordinate systems, and the way from them to the local plane. */
@NullMarked
package org.cylscatter.importers.internal.place;

import org.jspecify.annotations.NullMarked;
