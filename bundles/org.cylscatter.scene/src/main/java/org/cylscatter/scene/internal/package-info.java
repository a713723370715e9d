/** What the generated classes build on. */
@NullMarked
package org.cylscatter.scene.internal;

import org.jspecify.annotations.NullMarked;
