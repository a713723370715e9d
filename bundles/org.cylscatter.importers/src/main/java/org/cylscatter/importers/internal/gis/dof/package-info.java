/** The FAA's Digital Obstacle File. */
@NullMarked
package org.cylscatter.importers.internal.gis.dof;

import org.jspecify.annotations.NullMarked;
