/** Makes one scene of the drafts of several files. */
@NullMarked
package org.cylscatter.importers.internal.merge;

import org.jspecify.annotations.NullMarked;
