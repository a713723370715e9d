/** The command that streams fields at receivers. */
@NullMarked
package org.cylscatter.cli.field;

import org.jspecify.annotations.NullMarked;
