package org.cylscatter.importers.internal.gis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.importers.ImportOptions;
import org.cylscatter.importers.SceneDraft;
import org.cylscatter.importers.internal.place.CoordinateSystems;
import org.cylscatter.importers.internal.place.ProjectedSystem;
import org.cylscatter.importers.internal.place.Vicinity;
import org.cylscatter.scene.GeoPosition;
import org.jspecify.annotations.Nullable;

/** The coordinate systems of one map, as far as they matter while it is read: for heights and for {@code --near}. */
final class GisSystems {
    private final ImportOptions options;
    private final @Nullable Vicinity vicinity;
    private final Map<String, Optional<ProjectedSystem>> systems = new HashMap<>();
    private final Map<String, Double> verticalUnits = new HashMap<>();
    private final List<Finding> errors;

    /** Adds to the errors once for each system that cannot be used. */
    GisSystems(ImportOptions options, List<Finding> errors) {
        this.options = options;
        this.errors = errors;
        vicinity = options.near()
                .map(place -> new Vicinity(place, options.within()))
                .orElse(null);
    }

    boolean cuts() {
        return vicinity != null;
    }

    /** A position that cannot be converted is not outside: its placement reports it. */
    boolean isOutside(double x, double y, String crs) {
        String name = stated(crs);
        if (vicinity == null || name.isEmpty()) {
            return false;
        }
        try {
            return SceneDraft.LONGITUDE_LATITUDE.equals(name)
                    ? !vicinity.contains(new GeoPosition(x, y))
                    : system(name)
                            .filter(system -> !vicinity.contains(system.toGeographic(x, y)))
                            .isPresent();
        } catch (InvalidInputException e) {
            return false;
        }
    }

    /** The metres in the unit of heights. */
    double verticalUnit(String crs) {
        return verticalUnits.computeIfAbsent(stated(crs), name -> {
            try {
                return name.isEmpty() ? 1 : CoordinateSystems.metresPerVerticalUnit(name);
            } catch (InvalidInputException e) {
                errors.addAll(e.findings());
                return 1.0;
            }
        });
    }

    /** Whether x and y are not in metres, while nothing gives another unit for heights. */
    boolean leavesHeightsOpen(String crs) {
        String name = stated(crs);
        return !name.isEmpty()
                && !SceneDraft.LONGITUDE_LATITUDE.equals(name)
                && verticalUnit(crs) == 1
                && system(name)
                        .filter(system -> !system.isGeographic() && system.inOwnUnit(1, 1) != 1)
                        .isPresent();
    }

    private String stated(String crs) {
        return crs.isEmpty() ? options.crs().orElse("") : crs;
    }

    private Optional<ProjectedSystem> system(String name) {
        return systems.computeIfAbsent(name, absent -> {
            try {
                return Optional.of(ProjectedSystem.named(name));
            } catch (InvalidInputException e) {
                return Optional.empty();
            }
        });
    }
}
