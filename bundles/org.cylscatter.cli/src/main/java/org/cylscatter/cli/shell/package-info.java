/** What every command needs of the process: its streams, its threads and its exit status. */
@NullMarked
package org.cylscatter.cli.shell;

import org.jspecify.annotations.NullMarked;
