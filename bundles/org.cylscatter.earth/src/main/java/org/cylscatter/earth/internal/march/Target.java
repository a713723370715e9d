package org.cylscatter.earth.internal.march;

/**
 * A stretch of a column at which a march gives its field.
 *
 * @param range from the source (m)
 * @param low its lowest z (m)
 * @param high its highest z (m)
 */
record Target(double range, double low, double high) {}
