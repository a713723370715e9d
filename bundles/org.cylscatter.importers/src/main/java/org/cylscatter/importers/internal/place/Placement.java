package org.cylscatter.importers.internal.place;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Vector3;
import org.cylscatter.importers.ImportCodes;
import org.cylscatter.importers.ImportOptions;
import org.cylscatter.importers.SceneDraft;
import org.cylscatter.importers.internal.draft.Exclusion;
import org.cylscatter.importers.internal.text.Phrases;
import org.cylscatter.io.IoCodes;
import org.cylscatter.scene.GeoPosition;
import org.cylscatter.scene.LocalPlane;
import org.cylscatter.scene.SourceLines;
import org.cylscatter.scene.model.Structure;
import org.jspecify.annotations.Nullable;

/** Lays the structures of one import on one local plane. */
public final class Placement {
    /** In metres. Here the earth has dropped 200 m below the plane, and north has turned by about half a degree. */
    private static final double FAR = 50e3;

    /** In metres. Local coordinates are smaller, and those of a map grid nearly always larger. */
    private static final double GRID_LIKE = 100e3;

    private final ImportOptions options;
    private final Exclusion exclusion;
    private final List<Finding> findings;
    private final Map<String, ProjectedSystem> systems = new HashMap<>();
    private final Map<Structure, GeoPosition> places = new LinkedHashMap<>();
    private final List<Structure> unplaced = new ArrayList<>();
    private final Map<Structure, ProjectedSystem> prefixed = new LinkedHashMap<>();
    private @Nullable GeoPosition origin;
    private boolean crsUsed;
    private boolean crsStated;

    /** Adds its errors and warnings to a list. Excluded structures count for the origin, and for no warning. */
    public Placement(ImportOptions options, Exclusion exclusion, List<Finding> findings) {
        this.options = options;
        this.exclusion = exclusion;
        this.findings = findings;
        origin = options.origin().orElse(null);
    }

    /** Moves every structure to its local x and y, and returns the origin if there is one. */
    public Optional<GeoPosition> place(List<SceneDraft> drafts) {
        for (SceneDraft draft : drafts) {
            LocalPlane own = LocalPlane.of(draft.scene()).orElse(null);
            origin = origin == null && own != null ? own.origin() : origin;
            for (Structure structure : draft.scene().getStructures()) {
                locate(structure, draft.crs(structure).orElse(null), own);
            }
        }
        checkUnplaced();
        if (options.near().isPresent()) {
            cut(drafts, new Vicinity(options.near().get(), options.within()));
        }
        warnOfPrefixes();
        if (options.crs().isPresent() && !crsUsed && !crsStated) {
            warn(
                    ImportCodes.CRS_UNUSED,
                    "The coordinate system "
                            + CoordinateSystems.label(options.crs().get())
                            + " was not used: it is for x and y in files that"
                            + " state none, and longitude and latitude are read as WGS 84. Leave --crs out.");
        }
        if (!places.isEmpty()) {
            origin = origin == null ? centre() : origin;
            moveTo(LocalPlane.about(origin));
        }
        return Optional.ofNullable(origin);
    }

    private void cut(List<SceneDraft> drafts, Vicinity vicinity) {
        if (origin == null && !unplaced.isEmpty()) {
            findings.add(Finding.error(
                    IoCodes.AMBIGUOUS,
                    where(unplaced.get(0)) + ": x and y have no place on the earth, which --near needs; state --crs"
                            + " or --origin."));
            return;
        }
        LocalPlane plane = origin == null ? null : LocalPlane.about(origin);
        boolean any = false;
        for (SceneDraft draft : drafts) {
            any |= vicinity.cut(
                    draft.scene(),
                    structure -> places.containsKey(structure) || plane == null
                            ? places.get(structure)
                            : plane.toGeographic(structure.getX(), structure.getY()));
        }
        places.keySet().removeIf(structure -> structure.eContainer() == null);
        if (!any && findings.stream().noneMatch(finding -> finding.severity() == Finding.Severity.ERROR)) {
            findings.add(Finding.error(
                    ImportCodes.NO_ROWS,
                    "No structure lies " + vicinity + "; check that --near has the longitude first, and --crs if it is"
                            + " given, or widen --within."));
        }
    }

    private void locate(Structure structure, @Nullable String statedCrs, @Nullable LocalPlane own) {
        if (statedCrs != null) {
            crsStated |= statedCrs.equalsIgnoreCase(options.crs().orElse(""));
            convert(structure, statedCrs);
        } else if (own != null) {
            if (!own.origin().equals(origin)) {
                places.put(structure, own.toGeographic(structure.getX(), structure.getY()));
            }
        } else if (options.crs().isPresent()) {
            crsUsed = true;
            convert(structure, options.crs().get());
        } else if (!exclusion.covers(structure)) {
            unplaced.add(structure);
        }
    }

    private void convert(Structure structure, String crs) {
        ProjectedSystem system = SceneDraft.LONGITUDE_LATITUDE.equals(crs) ? null : system(crs);
        try {
            double x = structure.getX();
            double y = structure.getY();
            places.put(structure, system == null ? new GeoPosition(x, y) : system.toGeographic(x, y));
            if (system != null && system.hasOwnZoneBefore(x) && !exclusion.covers(structure)) {
                prefixed.put(structure, system);
            }
        } catch (InvalidInputException e) {
            for (Finding finding : e.findings()) {
                findings.add(Finding.error(finding.code(), where(structure) + ": " + finding.message())
                        .about(List.of(structure.getId())));
            }
        }
    }

    /** One warning for each system, while x is still the easting. */
    private void warnOfPrefixes() {
        Set<ProjectedSystem> told = new HashSet<>();
        prefixed.forEach((structure, system) -> {
            if (places.containsKey(structure) && told.add(system)) {
                double x = structure.getX();
                warn(
                        ImportCodes.ZONE_PREFIX,
                        where(structure) + ": eastings such as " + ZonePrefix.text(x) + " have the zone number "
                                + ZonePrefix.of(x) + " in front, and were read without it in " + system.name() + ".");
            }
        });
    }

    private ProjectedSystem system(String crs) {
        ProjectedSystem system = systems.get(crs);
        if (system == null) {
            system = ProjectedSystem.named(crs);
            systems.put(crs, system);
            if (system.lacksDatumShift()) {
                warn(
                        ImportCodes.DATUM_SHIFT,
                        "The shift from the datum of " + system.name()
                                + " to WGS 84 is in doubt, so the whole site may be some"
                                + " hundred metres off against other positions. Convert it in a GIS if that matters.");
            }
        }
        return system;
    }

    private void checkUnplaced() {
        if (unplaced.isEmpty()) {
            return;
        }
        String first = where(unplaced.get(0));
        if (origin == null && !places.isEmpty()) {
            findings.add(Finding.error(
                    IoCodes.AMBIGUOUS,
                    first + ": x and y are local, while other structures have a place on the earth, so nothing says"
                            + " how they lie to each other. Give longitude and latitude for all, or state --crs or"
                            + " --origin."));
        } else if (origin != null && options.origin().isEmpty()) {
            warn(
                    ImportCodes.SHARED_ORIGIN,
                    first + ": x and y are taken as metres from the origin of the other scene, at longitude "
                            + origin.longitudeDeg() + ", latitude " + origin.latitudeDeg() + ". If not, state --crs.");
        }
        for (Structure structure : unplaced) {
            if (Math.hypot(structure.getX(), structure.getY()) > GRID_LIKE) {
                String hint = ZonePrefix.hint(structure.getX(), structure.getY());
                if (options.origin().isPresent()) {
                    findings.add(Finding.error(
                            IoCodes.AMBIGUOUS,
                            where(structure) + ": x " + structure.getX() + ", y " + structure.getY() + " look like map"
                                    + " coordinates, not metres from --origin. State --crs, or leave --origin out."
                                    + hint));
                    return;
                }
                warn(
                        ImportCodes.GRID_NORTH,
                        where(structure) + ": x and y look like map coordinates and are used as they are, so bearings"
                                + " count from grid north, which may be degrees off true north. State --crs." + hint);
                return;
            }
        }
    }

    /** The mean direction from the earth's centre, to which the 180th meridian is no obstacle. */
    private GeoPosition centre() {
        Vector3 sum = Vector3.ZERO;
        for (GeoPosition place : places.values()) {
            double longitude = Math.toRadians(place.longitudeDeg());
            double latitude = Math.toRadians(place.latitudeDeg());
            double across = Math.cos(latitude);
            sum = sum.plus(new Vector3(across * Math.cos(longitude), across * Math.sin(longitude), Math.sin(latitude)));
        }
        return new GeoPosition(
                roundDegrees(Math.atan2(sum.y(), sum.x())),
                roundDegrees(Math.atan2(sum.z(), Math.hypot(sum.x(), sum.y()))));
    }

    /** To six decimals, so that an origin can be read out and typed in exactly. */
    private static double roundDegrees(double radians) {
        return Math.rint(Math.toDegrees(radians) * 1e6) / 1e6;
    }

    private void moveTo(LocalPlane plane) {
        List<String> far = new ArrayList<>();
        for (Map.Entry<Structure, GeoPosition> place : places.entrySet()) {
            Vector3 local = plane.toLocal(place.getValue(), 0);
            place.getKey().setX(local.x());
            place.getKey().setY(local.y());
            if (local.norm() > FAR && !exclusion.covers(place.getKey())) {
                far.add(place.getKey().getId());
            }
        }
        if (!far.isEmpty()) {
            String message = "Structures lie over 50 km from the origin (" + Phrases.some(far) + "), where a flat"
                    + " earth with one north is a poor picture. Look for a wrong position, or cut a site out"
                    + " with --near and --within.";
            findings.add(Finding.warning(ImportCodes.FAR_FROM_ORIGIN, message).about(far));
        }
    }

    private static String where(Structure structure) {
        return SourceLines.of(structure).orElse("'" + structure.getId() + "'");
    }

    private void warn(String code, String message) {
        findings.add(Finding.warning(code, message));
    }
}
