package org.cylscatter.studies;

import org.osgi.annotation.versioning.ProviderType;

/**
 * The far-field radar cross section of a scene, monostatic or bistatic, over bearing, elevation and frequency. Over a
 * ground it includes the reflections on the way in and out, and is relative to the direct wave alone.
 *
 * <p>The tables are {@code rcs} (bearing_deg, elevation_deg, rcs_dbsm, cross_rcs_dbsm, frequency_hz,
 * incoherent_rcs_dbsm; bearings change fastest and frequencies slowest), {@code structures} (structure, peak_rcs_dbsm,
 * mean_rcs_dbsm, share_percent, peak_bearing_deg, peak_elevation_deg, peak_frequency_hz) and, if asked for,
 * {@code by-structure} (bearing_deg, elevation_deg, rcs_dbsm, cross_rcs_dbsm, frequency_hz, structure), which is then
 * the main one. A level of zero is written as -300 dBsm.
 *
 * <p>The figures are peak_rcs_dbsm, peak_bearing_deg, peak_elevation_deg, peak_frequency_hz, mean_rcs_dbsm,
 * median_rcs_dbsm, in_phase_rcs_dbsm, far_field_range_m, flash_elevation_deg (if monostatic) and, with a limit,
 * limit_dbsm and over_limit_percent. The charts are
 * {@code raster} for two or more evenly swept axes, {@code polar} for swept bearings, and {@code bearing},
 * {@code elevation} and {@code frequency} for each axis that is swept.
 */
@ProviderType
public interface RcsStudy extends Study<RcsSetup> {}
