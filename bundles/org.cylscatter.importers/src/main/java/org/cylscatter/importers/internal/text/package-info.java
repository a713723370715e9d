/** The code pages of files, and the names and phrases that all importers share. */
@NullMarked
package org.cylscatter.importers.internal.text;

import org.jspecify.annotations.NullMarked;
