package org.cylscatter.ui.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cylscatter.scene.Towers;
import org.cylscatter.scene.model.Assumable;
import org.cylscatter.scene.model.BareCylinder;
import org.cylscatter.scene.model.BladeStation;
import org.cylscatter.scene.model.Blades;
import org.cylscatter.scene.model.LatticeMast;
import org.cylscatter.scene.model.Nacelle;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.scene.model.SceneFactory;
import org.cylscatter.scene.model.ScenePackage.Literals;
import org.cylscatter.scene.model.Station;
import org.cylscatter.scene.model.Structure;
import org.cylscatter.scene.model.TubularMast;
import org.cylscatter.scene.model.Turbine;
import org.cylscatter.scene.model.TurbineType;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** What can be added to a scene. Every size that the user did not give is marked as assumed. */
final class Additions {
    private static final SceneFactory FACTORY = SceneFactory.eINSTANCE;
    private static final int AT_END = -1;

    /** New objects and where they go. */
    record Placed(EObject owner, EReference feature, List<? extends EObject> objects, int index) {}

    /** One entry of the Add menu. The last object placed is the one to select. */
    record Offer(String label, String icon, Supplier<List<Placed>> make) {}

    private final Scene scene;
    private final @Nullable EObject selected;
    private final double x;
    private final double y;

    /** Additions beside a selected object, with structures at a point (m). */
    Additions(Scene scene, @Nullable EObject selected, double x, double y) {
        this.scene = scene;
        this.selected = selected;
        this.x = x;
        this.y = y;
    }

    List<Offer> structures() {
        return List.of(
                new Offer("Turbine", "turbine", this::turbine),
                new Offer("Tubular Mast", "mast", () -> List.of(place(tubularMast(), "M"))),
                new Offer("Lattice Mast", "lattice", () -> List.of(place(latticeMast(), "L"))),
                new Offer("Bare Cylinder", "cylinder", () -> List.of(place(cylinder(), "C"))),
                new Offer("Wire Structure", "wires", () -> List.of(place(BuildAdditions.wireStructure(), "W"))));
    }

    /** What the scene and the selected object can take besides structures. */
    List<Offer> parts() {
        List<Offer> offers = new ArrayList<>();
        offers.add(new Offer("Turbine Type", "type", () -> List.of(place(newType()))));
        if (scene.getOrigin() == null) {
            offers.add(new Offer(
                    "Origin",
                    "origin",
                    () -> List.of(new Placed(scene, Literals.SCENE__ORIGIN, List.of(FACTORY.createOrigin()), AT_END))));
        }
        EObject object = selected;
        if (object instanceof TurbineType type) {
            offers.add(new Offer("Copy of This Type", "type", () -> {
                TurbineType copy = EcoreUtil.copy(type);
                copy.setId(freeId(
                        type.getId() + "-", scene.getTurbineTypes().stream().map(TurbineType::getId)));
                return List.of(place(copy));
            }));
            offer(offers, type, Literals.TURBINE_TYPE__TOWER, () -> tower(type.getHubHeight()));
            offer(
                    offers,
                    type,
                    Literals.TURBINE_TYPE__MONOPILE,
                    () -> monopile(Towers.of(type).get(0)));
            offer(offers, type, Literals.TURBINE_TYPE__NACELLE, () -> List.of(nacelle()));
            offer(offers, type, Literals.TURBINE_TYPE__BLADES, () -> List.of(blades(type)));
        } else if (object instanceof TubularMast) {
            offer(
                    offers,
                    object,
                    Literals.TUBULAR_MAST__STATIONS,
                    () -> List.copyOf(tubularMast().getStations()));
        } else if (object instanceof Station || object instanceof BladeStation) {
            offers.add(new Offer("Station", "part", () -> List.of(stationBeside(object))));
        }
        BuildAdditions.offer(object, offers);
        return offers;
    }

    /** Offers a part that the owner does not have yet. */
    static void offer(List<Offer> offers, EObject owner, EReference part, Supplier<List<? extends EObject>> make) {
        if (!owner.eIsSet(part)) {
            offers.add(new Offer(
                    PropertyValues.name(part), "part", () -> List.of(new Placed(owner, part, make.get(), AT_END))));
        }
    }

    /** A turbine of the selected type, else of the scene's only type, else of its first as an assumption. */
    private List<Placed> turbine() {
        Turbine turbine = FACTORY.createTurbine();
        if (selected instanceof TurbineType type) {
            turbine.setType(type);
        } else if (selected instanceof Turbine neighbour) {
            turbine.setType(neighbour.getType());
        } else if (scene.getTurbineTypes().isEmpty()) {
            turbine.setType(newType());
            return List.of(place(turbine.getType()), place(turbine, "T"));
        } else {
            turbine.setType(scene.getTurbineTypes().get(0));
            if (scene.getTurbineTypes().size() > 1) {
                assume(turbine, "type");
            }
        }
        return List.of(place(turbine, "T"));
    }

    private Placed place(Structure structure, String prefix) {
        structure.setId(freeId(prefix, scene.getStructures().stream().map(Structure::getId)));
        structure.setX(x);
        structure.setY(y);
        // On a site with elevations, 0 could be far under the ground.
        scene.getStructures().stream()
                .min(Comparator.comparingDouble(other -> Math.hypot(other.getX() - x, other.getY() - y)))
                .filter(Structure::isSetZ)
                .ifPresent(nearest -> assume(structure, "z").setZ(nearest.getZ()));
        return new Placed(scene, Literals.SCENE__STRUCTURES, List.of(structure), AT_END);
    }

    private Placed place(TurbineType type) {
        return new Placed(scene, Literals.SCENE__TURBINE_TYPES, List.of(type), AT_END);
    }

    private TurbineType newType() {
        TurbineType type = FACTORY.createTurbineType();
        type.setId(freeId("type", scene.getTurbineTypes().stream().map(TurbineType::getId)));
        type.setHubHeight(100);
        return assume(type, "hubHeight");
    }

    private static TubularMast tubularMast() {
        TubularMast mast = FACTORY.createTubularMast();
        mast.getStations().add(assume(Towers.station(0, 1), "radius"));
        mast.getStations().add(assume(Towers.station(50, 1), "height", "radius"));
        return mast;
    }

    private static LatticeMast latticeMast() {
        LatticeMast mast = FACTORY.createLatticeMast();
        mast.setHeight(50);
        mast.setLegCount(3);
        mast.setLegRadius(0.05);
        mast.setWidth(2);
        return assume(mast, "height", "legCount", "legRadius", "width");
    }

    private static BareCylinder cylinder() {
        BareCylinder cylinder = FACTORY.createBareCylinder();
        cylinder.setHeight(50);
        cylinder.setRadius(1);
        return assume(cylinder, "height", "radius");
    }

    private static List<Station> tower(double hubHeight) {
        List<Station> tower = Towers.assumed(hubHeight);
        return List.of(assume(tower.get(0), "radius"), assume(tower.get(1), "height", "radius"));
    }

    private static List<Station> monopile(Station foot) {
        return List.of(
                assume(Towers.station(-20, foot.getRadius()), "height", "radius"),
                assume(Towers.station(foot.getHeight(), foot.getRadius()), "radius"));
    }

    private static Nacelle nacelle() {
        Nacelle nacelle = FACTORY.createNacelle();
        nacelle.setLength(12);
        nacelle.setWidth(4);
        nacelle.setHeight(4);
        return assume(nacelle, "length", "width", "height");
    }

    private static Blades blades(TurbineType type) {
        Blades blades = FACTORY.createBlades();
        blades.setCount(3);
        double tip = (type.isSetRotorDiameter() ? type.getRotorDiameter() : type.getHubHeight()) / 2;
        blades.getStations().addAll(List.of(bladeStation(tip / 25, 4), bladeStation(tip, 1)));
        return assume(blades, "count", "stations");
    }

    private static BladeStation bladeStation(double span, double chord) {
        BladeStation station = FACTORY.createBladeStation();
        station.setSpan(span);
        station.setChord(chord);
        return station;
    }

    /** A station halfway to the next one, or else to the one before, which leaves the shape as it is. */
    private static Placed stationBeside(EObject station) {
        List<?> all = (List<?>) station.eContainer().eGet(station.eContainingFeature());
        int lower = Math.max(0, Math.min(all.indexOf(station), all.size() - 2));
        EObject below = (EObject) all.get(lower);
        EObject above = (EObject) all.get(Math.min(lower + 1, all.size() - 1));
        EObject made = EcoreUtil.create(station.eClass());
        for (EAttribute value : station.eClass().getEAttributes()) {
            made.eSet(value, ((Double) below.eGet(value) + (Double) above.eGet(value)) / 2);
        }
        if (made instanceof Station wall) {
            assume(wall, "radius");
        }
        return new Placed(station.eContainer(), station.eContainmentFeature(), List.of(made), lower + 1);
    }

    static <T extends Assumable> T assume(T object, String... features) {
        object.getAssumed().addAll(List.of(features));
        return object;
    }

    private static String freeId(String prefix, Stream<String> ids) {
        Set<String> taken = ids.collect(Collectors.toSet());
        int number = 1;
        while (taken.contains(prefix + number)) {
            number++;
        }
        return prefix + number;
    }
}
