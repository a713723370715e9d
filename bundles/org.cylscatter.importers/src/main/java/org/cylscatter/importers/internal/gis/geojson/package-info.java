/** GeoJSON, with the members of our own exports, and the JSON of the Overpass API. */
@NullMarked
package org.cylscatter.importers.internal.gis.geojson;

import org.jspecify.annotations.NullMarked;
