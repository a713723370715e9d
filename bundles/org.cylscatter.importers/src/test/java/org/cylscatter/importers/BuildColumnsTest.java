package org.cylscatter.importers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Makeup;
import org.cylscatter.api.Material;
import org.cylscatter.scene.Lattice;
import org.cylscatter.scene.StructureSummary;
import org.cylscatter.scene.model.Bracing;
import org.cylscatter.scene.model.Guy;
import org.cylscatter.scene.model.LatticeMast;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BuildColumnsTest extends ImportFixture {
    private static final String BODY = "x,y,height,radius,";

    private LatticeMast lattice(String text) {
        return (LatticeMast) read(text).scene().getStructures().get(0);
    }

    @Test
    void readsEachMakeupInItsUnits() {
        List<StructureSummary> rows = rows(BODY + "material,permittivity,conductivity,Wall (cm),core_radius"
                + "/0,0,50,2,,,,,/9,0,50,2,wood,,,30,4"
                + " mm/18,0,50,2,,3,,,/27,0,50,2,Ice,,0.1,,/36,0,50,2,steel,,1e6,2,");
        assertEquals(
                List.of(
                        Optional.empty(),
                        Optional.of(Makeup.solid(Material.WOOD).withWall(0.3).withCore(0.004)),
                        Optional.of(Makeup.solid(Material.of(3, 0))),
                        Optional.of(Makeup.solid(Material.ICE.withConductivity(0.1))),
                        Optional.empty()),
                rows.stream().map(StructureSummary::makeup).toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                BODY + "material/0,0,50,2,Stahl||false",
                BODY + "material/0,0,50,2,Stål||false",
                BODY + "material/0,0,50,2,Stahlbeton||false",
                BODY + "material/0,0,50,2,Béton armé||false",
                BODY + "material,wall/0,0,50,2,steel-reinforced concrete,0.3||false",
                BODY + "conductivity/0,0,50,2,0.01||true",
                "x,y,hub_height,concrete_height/0,0,120,80||true",
                BODY + "material/0,0,50,2,brick||true",
                BODY + "material/0,0,50,2,concrete + steel||true",
                BODY + "material,owner/0,0,50,2,Typ 7,us||true",
                BODY + "material/0,0,50,2,concrete|concrete|true",
                BODY + "material/0,0,50,2,plain concrete|concrete|false",
                BODY + "material/0,0,50,2,Glass-fibre reinforced plastic|glass-fibre|false",
                "x,y,hub_height,material/0,0,120,concrete||true",
                "x,y,hub_height,material,wall/0,0,120,concrete,0.3|concrete|true",
                "x,y,obstacle_type,height_m,radius,material,wall/0,0,chimney,90,3,concrete,400||true",
                "x,y,hub_height,Werkstoff,wall,a,b,c,e,f,g,h/0,0,120,Beton,thick,,,,,,,||true",
            })
    void freeTextNeverMakesADielectricSilently(String text, String material, boolean warned) {
        ImportedScene site = read(text);
        assertEquals(
                Optional.ofNullable(material),
                StructureSummary.of(site.scene()).get(0).makeup().flatMap(makeup -> makeup.material()
                        .name()));
        assertEquals(warned, codes(site.warnings()).contains(ImportCodes.MATERIAL_ASSUMED));
    }

    @Test
    void theOptionAsksForAMaterialOrForNone() {
        options = options.withColumn("material", "Turm");
        assertTrue(rows("x,y,hub_height,Turm/0,0,120,Beton").get(0).makeup().isPresent());
        options = ImportOptions.defaults().withColumn("material", "");
        assertTrue(rows(BODY + "material/0,0,50,2,cheese").get(0).makeup().isEmpty());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                BODY + "material/0,0,50,2,concrte|unknown-material|material is 'concrte'; use metal, concrete",
                BODY + "top_radius,material,Wall/0,0,50,2,1,wood,1.5|wall-too-thick|Wall is '1.5'",
                BODY + "material,wall,core_radius/0,0,50,2,wood,0.5,1.6|core-outside|core_radius is '1.6'",
                BODY + "material,core_diameter/0,0,50,2,wood,4|core-outside|core_diameter is '4'",
                BODY + "material,wall/0,0,50,2,wood,0|invalid-value|wall is '0'",
                BODY + "permittivity/0,0,50,2,0.5|invalid-value|permittivity is '0.5'",
                BODY + "material,permittivity/0,0,50,2,metal,4|invalid-value|permittivity is '4'",
                BODY + "material,material_height/0,0,50,2,wood,20|unsupported|two rows",
                BODY + "assumed,wires/0,0,50,2,,12|unsupported|wires is '12'",
                "x,y,hub_height,material,material_height/0,0,90,concrete,95|invalid-value|material_height is '95'",
                "x,y,hub_height,blade_material,blade_wall/0,0,90,GFRP,20|wall-too-thick|blade_wall is '20'",
                "x,y,height,leg_count/0,0,40,2|invalid-value|leg_count is '2'",
                "x,y,height,bracing/0,0,40,K|invalid-value|bracing is 'K'",
                "x,y,height,legs,material/0,0,40,3,wood|unsupported|material is 'wood'",
                "x,y,height,legs,guys/0,0,40,3,some|invalid-value|guys is 'some'",
                "x,y,height,legs,guys,guy_heights/0,0,40,3,no,20 38|ambiguous|has 2 levels",
                "x;y;height;legs;guy_heights/0;0;90;3;30,60|invalid-value|guy_heights is '30,60'",
                "x,y,height,legs,guy_heights,guy_anchors/0,0,40,3,9 20 38,9 20|invalid-value|guy_anchors is '9 20'",
            })
    void namesTheLineTheColumnAndTheValue(String text, String code, String words) {
        List<Finding> errors = errors(text);
        assertEquals(List.of(code), codes(errors));
        String message = errors.get(0).message();
        assertTrue(message.contains("line 2: ") && message.contains(words), message);
    }

    @Test
    void turbinesShareATypeOnlyIfTheirMakeupsAgreeAndKeepThemUnderADefinition() {
        String layout = "x,y,hub_height,material,wall,material_height,blade_material,blade_wall,blade_core_radius"
                + "/0,0,140,concrete,0.3,80,fiberglass,2 cm,4 mm/500,0,140,,,,,,/900,0,140,,,,,,";
        assertEquals(2, read(layout).scene().getTurbineTypes().size());
        StructureSummary hybrid =
                rows(layout, "hub_height: 140/rotor_diameter: 150").get(0);
        assertEquals(Optional.of(Makeup.solid(Material.CONCRETE).withWall(0.3)), hybrid.makeup());
        assertEquals(OptionalDouble.of(80), hybrid.makeupHeight());
        assertEquals(
                Optional.of(Makeup.solid(Material.GLASS_FIBRE).withWall(0.02).withCore(0.004)), hybrid.bladeMakeup());
        assertEquals(OptionalDouble.of(150), hybrid.rotorDiameter());
    }

    @ParameterizedTest
    @CsvSource({"steel,false", "concrete_C50,true"})
    void aWindIoTowerStaysMetal(String material, boolean warned) {
        ImportedScene site = read("components:/  tower:/    reference_axis: {z: {grid: [0, 1], values: [0, 88]}}"
                + "/    outer_shape: {outer_diameter: {grid: [0, 1], values: [6, 3]}}"
                + "/    structure: {layers: [{name: wall, material: " + material + "}]}");
        assertEquals(Optional.empty(), StructureSummary.of(site.scene()).get(0).makeup());
        assertEquals(warned, codes(site.warnings()).contains(ImportCodes.MATERIAL_ASSUMED));
    }

    @Test
    void aLatticeTakesAllItsSizes() {
        String text = "x,y,height,legs,face_width,top_width,bearing,leg_diameter_mm,bracing,bay_height,diagonal_radius,"
                + "rung_radius,guy_heights (ft),guy_anchors,guy_diameter/0,0,60,4,2,1,45,80,X,1.5,0.01,0,100 190,25"
                + " 40 m,8mm";
        LatticeMast mast = lattice(text);
        Lattice built = Lattice.of(mast);
        assertEquals(
                List.of(4, 2.0, 1.0, 45.0, 0.04, Bracing.CROSSED, 1.5, 0.01, 0.0),
                List.of(
                        built.legCount(),
                        built.widthAt(0),
                        built.widthAt(60),
                        mast.getBearingDeg(),
                        built.legRadius(),
                        built.bracing(),
                        built.bayHeight(),
                        built.diagonalRadius(),
                        built.rungRadius()));
        Guy upper = mast.getGuys().get(1);
        assertArrayEquals(
                new double[] {57.912, 40, 0.004},
                new double[] {upper.getHeight(), upper.getAnchorDistance(), upper.getRadius()},
                1e-12);
        assertEquals(List.of(), read(text).warnings());
    }

    @ParameterizedTest
    @CsvSource({"lattice,3,3,1", "guyed lattice mast,3,3,1", "self-supporting lattice tower,4,0,10", "Gittermast,3,3,1"
    })
    void aWordMakesALatticeWithMarkedDefaults(String kind, int legs, int guys, double width) {
        String text = "x,y,height,kind/0,0,80," + kind;
        StructureSummary row = rows(text).get(0);
        Lattice built = row.lattice().orElseThrow();
        assertEquals(
                List.of(legs, guys, width),
                List.of(built.legCount(), built.guys().size(), built.widthAt(0)));
        assertTrue(row.assumed().containsAll(List.of("leg_count", "base_radius", "leg_radius", "bracing")));
        assertEquals(guys > 0, row.assumed().contains("guys"));
        assertTrue(codes(read(text).warnings()).contains(ImportCodes.LATTICE_ASSUMED));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                BODY + "material/0,0,50,2,lattice",
                BODY + "guyed/0,0,50,0.1,yes",
                "x,y,hub_height,tower_type/0,0,100,Lattice",
                "x,y,hub_height,rotor_diameter,type/0,0,100,90,lattice tower",
                "x,y,tip_height,type/0,0,100,Lattice"
            })
    void aTubeThatIsCalledALatticeOrGuyedSaysSo(String text) {
        assertTrue(rows(text).get(0).lattice().isEmpty());
        assertTrue(codes(read(text).warnings()).contains(ImportCodes.LATTICE_ASSUMED));
    }

    @Test
    void wordsInAFileOfOtherThingsDoNotFailIt() {
        assertTrue(rows(BODY + "legs,bracing,owner/0,0,50,2,1,none,us")
                .get(0)
                .lattice()
                .isEmpty());
        String obstacle = "lon,lat,obstacle_type,height_m,bracing,guyed,legs/8,55,lattice,50,K,partly,many";
        assertTrue(rows(obstacle).get(0).assumed().containsAll(List.of("leg_count", "bracing", "guys")));
        assertTrue(codes(read(obstacle).warnings()).contains(ImportCodes.IGNORED_COLUMNS));
    }

    @Test
    void manyColumnsOfMembersDoNotMakeARegister() {
        String text = "kind,x,y,height,hub_height,material,wall,blade_material,legs,width,top_width,leg_diameter,"
                + "bracing,guys,guy_radius/mast,0,0,40,,,,,4,2,1,0.1,X,2,0.005";
        assertEquals(0.05, lattice(text).getLegRadius());
    }

    @ParameterizedTest
    @CsvSource({"wood,0.2,false", "ice,0.2,true", "wood,0.3,true"})
    void anEditedMakeupOutweighsTheExportedShape(String material, double wall, boolean edited) {
        ImportedScene site = read(("{`type`:`FeatureCollection`,`cylscatter`:{`format`:`urn:cylscatter:scene:2`,"
                        + "`scene`:{`class`:`Scene`}},`features`:[{`type`:`Feature`,"
                        + "`geometry`:{`type`:`Point`,`coordinates`:[8,55]},`cylscatter`:{`class`:`BareCylinder`,"
                        + "`height`:9,`radius`:1,`makeup`:{`class`:`Makeup`,`material`:`wood`,`wall`:0.2}},"
                        + "`properties`:{`kind`:`mast`,`height`:9,`base_radius`:1,`top_radius`:1,`assumed`:``,"
                        + "`material`:`" + material + "`,`wall`:" + wall + "}}]}")
                .replace('`', '"'));
        assertEquals(
                Optional.of(Makeup.solid(Material.named(material)).withWall(wall)),
                StructureSummary.of(site.scene()).get(0).makeup());
        assertEquals(edited, codes(site.warnings()).contains(GisCodes.SHAPE_REPLACED));
    }

    @Test
    void aTypesIdIsTheSameHoweverItsAccentIsSaved() {
        ImportedScene site = read("x,y,hub_height,model/0,0,90,E\u0301ole");
        assertEquals("\u00C9ole-hub90", site.scene().getTurbineTypes().get(0).getId());
    }

    @Test
    void aListedLatticeKeepsItsUnequalBaysAndItsMarks() {
        StructureSummary first =
                rows("x,y,height,kind,width,top_width/0,0,60,lattice,6,1").get(0);
        Lattice built = first.lattice().orElseThrow();
        StructureSummary again = rows("kind,x,y,height,base_radius,top_radius,assumed,bracing,bay_height,"
                        + "diagonal_radius,rung_radius,guy_levels,wires/mast,0,0,60,"
                        + Stream.of(
                                        first.baseRadius(),
                                        first.topRadius(),
                                        String.join(" ", first.assumed()),
                                        built.bracing(),
                                        built.bayHeight(),
                                        built.diagonalRadius(),
                                        built.rungRadius(),
                                        built.guys().size(),
                                        first.wireCount())
                                .map(String::valueOf)
                                .collect(Collectors.joining(",")))
                .get(0);
        assertEquals(built.wires(), again.lattice().orElseThrow().wires());
        assertEquals(first.assumed(), again.assumed());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "`man_made`:`mast`,`tower:construction`:`guyed_lattice`,`material`:`steel`|3|2",
                "`man_made`:`tower`,`tower:construction`:`lattice`,`width`:`wide`|4|0",
                "`power`:`tower`,`structure`:`lattice`|4|0",
                "`obstacle_type`:`OTHER:LATTICE_MAST`,`guyed`:`no`|4|0",
                "`man_made`:`chimney`,`material`:`concrete`,`diameter`:`4 m`,`wall`:`no`|0|0",
                "`man_made`:`mast`,`tower:construction`:`guyed_tube`|0|0",
            })
    void aMapGivesALatticeOnlyWhereItSaysSoAndStaysMetal(String properties, int legs, int guys) {
        StructureSummary row = rows(("{`type`:`Feature`,`geometry`:{`type`:`Point`,`coordinates`:[8,55]},`properties`:{"
                                + properties + ",`height`:50}}")
                        .replace('`', '"'))
                .get(0);
        assertEquals(legs, row.lattice().map(Lattice::legCount).orElse(0));
        assertEquals(guys, row.lattice().map(built -> built.guys().size()).orElse(0));
        assertEquals(Optional.empty(), row.makeup());
    }
}
