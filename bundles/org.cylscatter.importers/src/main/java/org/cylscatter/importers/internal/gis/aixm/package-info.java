/** The obstacles of AIXM 5.1. */
@NullMarked
package org.cylscatter.importers.internal.gis.aixm;

import org.jspecify.annotations.NullMarked;
