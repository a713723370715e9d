/** One model against another. */
@NullMarked
package org.cylscatter.studies.internal.compare;

import org.jspecify.annotations.NullMarked;
