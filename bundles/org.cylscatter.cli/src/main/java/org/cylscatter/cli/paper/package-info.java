/** The command that reproduces the paper's results. */
@NullMarked
package org.cylscatter.cli.paper;

import org.jspecify.annotations.NullMarked;
