/** The parser of command lines, and the commands on studies and scenes. */
@NullMarked
package org.cylscatter.cli.command;

import org.jspecify.annotations.NullMarked;
