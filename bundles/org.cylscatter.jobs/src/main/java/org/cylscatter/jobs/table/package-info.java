/** Writes tables and results as CSV and JSON. */
@Export(attribute = "x-friends:=\"org.cylscatter.cli\"")
@Version("1.0.0")
@NullMarked
package org.cylscatter.jobs.table;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
