/** A radio link between two antennas. */
@NullMarked
package org.cylscatter.studies.internal.link;

import org.jspecify.annotations.NullMarked;
