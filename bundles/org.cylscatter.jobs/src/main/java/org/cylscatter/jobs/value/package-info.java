/** Reads the values of settings: numbers, ranges, angles and positions. */
@Export(attribute = "x-friends:=\"org.cylscatter.cli\"")
@Version("1.2.0")
@NullMarked
package org.cylscatter.jobs.value;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
