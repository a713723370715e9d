/** A host's own EMF models, saved as XMI. */
@NullMarked
package org.cylscatter.importers.internal.host;

import org.jspecify.annotations.NullMarked;
