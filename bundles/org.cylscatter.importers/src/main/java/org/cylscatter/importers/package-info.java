/**
 * Reads users' files into scenes and points. Start at {@link org.cylscatter.importers.SceneImport}; add a format with
 * an {@link org.cylscatter.importers.Importer}. Wrong input, and a file that cannot be read, give an
 * {@link org.cylscatter.api.InvalidInputException} that names the file, the line, the value and the cure.
 */
@Export
@Version("1.2.0")
@NullMarked
package org.cylscatter.importers;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
