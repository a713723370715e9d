/** The import service, which lists the built-in importers. Each family of formats has a package below this one. */
@NullMarked
package org.cylscatter.importers.internal;

import org.jspecify.annotations.NullMarked;
