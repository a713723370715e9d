/** The field on a plane. */
@NullMarked
package org.cylscatter.studies.internal.map;

import org.jspecify.annotations.NullMarked;
