/** The YAML formats of wind energy tools: windIO, FUSED-Wake and FLORIS. */
@NullMarked
package org.cylscatter.importers.internal.yaml;

import org.jspecify.annotations.NullMarked;
