package org.cylscatter.studies;

import org.osgi.annotation.versioning.ProviderType;

/**
 * The direct path from a transmitter to receivers, by the problem's propagation. Neither the model nor the cylinders
 * play a part. A receiver under the ground is refused.
 *
 * <p>The table is {@code path}, with a row for each receiver: x, y, z, ground_z, path_length_m (the straight line),
 * factor_db and factor_deg (the field over that of free space), loss_db (between isotropic antennas), fresnel_clearance
 * (the least height of the line of sight over the ground, in radii of the first Fresnel zone) and flags. The figures
 * are least_factor_db and greatest_factor_db, unless no receiver has a value. The charts are {@code profile}, of the
 * way to the farthest receiver, {@code factor} and {@code plan}.
 *
 * @since 1.2
 */
@ProviderType
public interface PathStudy extends Study<PathSetup> {}
