/** Where a result goes, and in which form. */
@NullMarked
package org.cylscatter.cli.output;

import org.jspecify.annotations.NullMarked;
