/** Tables with a row for each structure or point. Whatever else comes as rows under headings belongs here too. */
@NullMarked
package org.cylscatter.importers.internal.table;

import org.jspecify.annotations.NullMarked;
