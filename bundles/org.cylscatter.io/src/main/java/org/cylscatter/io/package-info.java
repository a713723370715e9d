/**
 * Tables, quantities and files as people save and type them. Wrong input, and a file that cannot be read or written,
 * give an {@link org.cylscatter.api.InvalidInputException} with one of the {@link org.cylscatter.io.IoCodes}. Nothing
 * depends on the locale. Static methods are thread-safe.
 */
@Export
@Version("1.2.0")
@NullMarked
package org.cylscatter.io;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
