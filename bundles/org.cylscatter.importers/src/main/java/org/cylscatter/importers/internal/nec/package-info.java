/**
 * The geometry cards of a NEC-2 deck, with the symbols of 4nec2. Lines become cards, cards build strands of segments,
 * and the strands are cut into wires wherever NEC would join them.
 */
@NullMarked
package org.cylscatter.importers.internal.nec;

import org.jspecify.annotations.NullMarked;
