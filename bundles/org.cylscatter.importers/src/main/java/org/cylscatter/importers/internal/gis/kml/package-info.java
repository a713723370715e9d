/** KML and KMZ. */
@NullMarked
package org.cylscatter.importers.internal.gis.kml;

import org.jspecify.annotations.NullMarked;
