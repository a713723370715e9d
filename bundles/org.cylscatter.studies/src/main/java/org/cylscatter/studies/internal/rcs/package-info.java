/** The radar cross section. */
@NullMarked
package org.cylscatter.studies.internal.rcs;

import org.jspecify.annotations.NullMarked;
