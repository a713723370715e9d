/** The settings that several studies and commands share, and what they make. */
@Export(attribute = "x-friends:=\"org.cylscatter.cli\"")
@Version("1.2.0")
@NullMarked
package org.cylscatter.jobs.option;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
