/** What the propagations share. */
@NullMarked
package org.cylscatter.earth.internal;

import org.jspecify.annotations.NullMarked;
