/** What the drafts of all formats share: the meanings of headings, turbines by their sizes, and what is left out. */
@NullMarked
package org.cylscatter.importers.internal.draft;

import org.jspecify.annotations.NullMarked;
