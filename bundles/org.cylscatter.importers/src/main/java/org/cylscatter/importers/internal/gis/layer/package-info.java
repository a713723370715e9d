/** Reads the binary formats of a GIS, which hold layers of records: shapefiles and GeoPackages. */
@NullMarked
package org.cylscatter.importers.internal.gis.layer;

import org.jspecify.annotations.NullMarked;
