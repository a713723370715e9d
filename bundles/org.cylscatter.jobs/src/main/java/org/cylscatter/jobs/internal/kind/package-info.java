/** The product's own kinds of study. */
@NullMarked
package org.cylscatter.jobs.internal.kind;

import org.jspecify.annotations.NullMarked;
