/**
 * The fast models as services. They only wire the packages below and those of the bundle
 * {@code solver.core}, in which every length is multiplied by the wavenumber and H by the wave impedance.
 */
@NullMarked
package org.cylscatter.solver;

import org.jspecify.annotations.NullMarked;
