/** Where the fast models are not to be trusted. docs/limits.md gives the measurements. */
@NullMarked
package org.cylscatter.solver.validity;

import org.jspecify.annotations.NullMarked;
