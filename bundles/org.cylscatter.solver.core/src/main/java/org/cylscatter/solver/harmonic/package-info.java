/**
 * Cylindrical harmonics about one axis: how many are needed, how a wave excites them, how a body answers, and how
 * they move to another axis. An array of harmonics holds the orders -N to N.
 *
 * <p>Fields vary as exp(-j kz z), and x = kρ R with kρ² = 1 - kz². The exciting field has E_z = sum b_n J_n(kρ ρ)
 * exp(jnφ) and the scattered one sum a_n H_n(kρ ρ) exp(jnφ), H_n being the Hankel function of the second kind; H_z
 * likewise. The code holds b_n / |H_n(x)| and a_n |H_n(x)|, which stay near one where a_n and b_n leave the range of a
 * double, and which bring the coupled system's condition number from 1e39 to below 100.
 */
@Export(attribute = "x-friends:=\"org.cylscatter.solver,org.cylscatter.fullwave\"")
@Version("1.2.0")
@NullMarked
package org.cylscatter.solver.harmonic;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
