package org.cylscatter.studies;

import org.osgi.annotation.versioning.ProviderType;

/**
 * The bearing error of a VOR along a path: the indicated radial minus the true one, static and to first order in the
 * echoes. The beacon is a horizontal loop, and the receiver reads the vertical magnetic field.
 *
 * <p>The tables are {@code path} (x, y, z, error_deg, radial_deg, distance, along_path, envelope_deg, direct_db,
 * echo_db, main_structure, flags, path_peak_deg, path_envelope_deg) and {@code structures} (structure, peak_error_deg,
 * rms_error_deg, peak_echo_db, radial_deg, distance, path_envelope_deg). The figures path_peak_deg,
 * path_peak_radial_deg and path_envelope_deg hold for the whole path, between its points too, and the limit is held
 * against the first. Those at the points are peak_error_deg, p95_error_deg, rms_error_deg, peak_envelope_deg and
 * peak_radial_deg, and with a limit also limit_deg and over_limit_percent. They go by length of path, and leave out the
 * points that have no value; a path with none but those is refused. The charts are {@code error} and {@code plan}.
 */
@ProviderType
public interface VorStudy extends Study<VorSetup> {}
