/** What every study checks of a site before it solves, and its estimates of what the models leave out. */
@NullMarked
package org.cylscatter.studies.internal.site;

import org.jspecify.annotations.NullMarked;
