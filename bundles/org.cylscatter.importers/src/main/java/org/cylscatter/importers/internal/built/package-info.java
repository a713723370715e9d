/** How structures are built, whatever the format that tells: their materials, their lattices and their wires. */
@NullMarked
package org.cylscatter.importers.internal.built;

import org.jspecify.annotations.NullMarked;
