/** The bearing error of a VOR. */
@NullMarked
package org.cylscatter.studies.internal.vor;

import org.jspecify.annotations.NullMarked;
