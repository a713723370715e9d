/**
 * Reads and writes YAML, and knows no format. Start at {@link YamlParser}. This is no API: it is exported to the
 * importers and the study files alone, and may change in any release.
 */
@Export(attribute = "x-friends:=\"org.cylscatter.importers,org.cylscatter.pipeline\"")
@Version("1.0.0")
@NullMarked
package org.cylscatter.yaml;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
