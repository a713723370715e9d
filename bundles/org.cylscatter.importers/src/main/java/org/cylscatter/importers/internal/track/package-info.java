/** Reads paths: GPX, KML tracks and GeoJSON lines, and what flight trackers put into tables. */
@NullMarked
package org.cylscatter.importers.internal.track;

import org.jspecify.annotations.NullMarked;
