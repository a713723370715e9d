/**
 * Elevation files as one terrain. A reader gives an {@code ElevationFile}, whose cells are read window by window; a
 * {@code Tile} lays it on the scene's plane through a {@code Frame}; the {@code Mosaic} joins the tiles.
 */
@NullMarked
package org.cylscatter.importers.internal.terrain;

import org.jspecify.annotations.NullMarked;
