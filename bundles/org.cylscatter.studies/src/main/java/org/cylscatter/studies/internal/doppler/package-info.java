/** The echo of a turning rotor. */
@NullMarked
package org.cylscatter.studies.internal.doppler;

import org.jspecify.annotations.NullMarked;
