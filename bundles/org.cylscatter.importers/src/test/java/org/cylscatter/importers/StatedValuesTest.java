package org.cylscatter.importers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.scene.Statuses;
import org.cylscatter.scene.StructureSummary;
import org.cylscatter.scene.model.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No value that a table states is lost in silence, and only what stands is read. A foot is 0.3048 m. */
class StatedValuesTest extends ImportFixture {
    private static final String OTHERS = ",a,b,c,d,e,f,g,h,i";
    private static final String FAA = "OAS,VERIFIED STATUS,COUNTRY,STATE,CITY,"
            + "LATDEC,LONDEC,TYPE,QUANTITY,AGL,AMSL,ACTION"
            + "/20-1,O,US,KS,A,38.5,-99.25,WINDMILL   ,1,00500,02500,A"
            + "/20-2,O,US,KS,A,38.51,-99.25,T-L TWR,3,00100,02200,C"
            + "/20-3,O,US,KS,A,38.52,-99.25,RIG,1,00100,02200,A"
            + "/20-4,O,US,KS,A,38.53,-99.25,TOWER,1,00100,02200,D";

    @ParameterizedTest
    @CsvSource({
        "Nabenhöhe,Rotordurchmesser,Geländeoberkante (m ü. NHN)",
        "Navhöjd (m),Rotordiameter (m),Markhöjd (m ö.h.)",
        "NAVHOJD,ROTORDIAMETER,MARKHOJD",
        "Navhøyde,Rotordiameter,Terrenghøyde (moh)",
        "ashoogte,rotordiameter,maaiveldhoogte (m NAP)",
        "Hauteur de moyeu (en m),Diamètre du rotor,Altitude au sol",
        "Altura de buje,Diámetro del rotor,Cota del terreno",
        "Altezza mozzo,Diametro rotore,Quota terreno (m s.l.m.)",
        "Wysokość piasty,Średnica wirnika,Rzędna terenu",
        "Napakorkeus,Roottorin halkaisija,Maanpinnan korkeus"
    })
    void readsTheHeadingsOfEurope(String hub, String rotor, String ground) {
        StructureSummary row = rows(String.join(",", "x,y", hub, rotor, ground) + "/0,0,124,112,143")
                .get(0);
        assertEquals(
                List.of(124.0, 180.0, 143.0),
                List.of(row.hubHeight().orElseThrow(), row.height(), row.foot().z()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "x,y,z,height,radius/-,-,ft,[ft],m/0,0,100,500,1|30.48|152.4",
                "x,y,z,height,radius/0,0,100 ft,500',1|30.48|152.4",
                "x,y,z,height,radius (m),Units/0,0,100,500,1,FT|30.48|152.4",
                "x,y,z,height,radius,Unit/0,0,100,500,1,Block 2|100|500",
                "x,y,z,z_unit,height,height uom,radius/0,0,100,m,500,feet,1|100|152.4",
                "x,y,z,UOM,height,UOM,radius/0,0,100,FT,500,M,1|30.48|500",
                "x,y,hub,rotor/Lage,,Anlage,"
                        + "/Ostwert,Nordwert,Nabenhöhe (ft),Rotordurchmesser (ft)/0,0,400,200|0|152.4",
                "x,y,hub,rotor/Východ,Sever,Výška náboje,Průměr rotoru/0,0,100,80|0|140",
                "x,y,hub,rotor/0,0,100,80/x,y,hub,rotor/500,0,100,80|0|140",
                "lon,lat,Type,Ground level (ft),Height (ft)/8,55,Wind turbine,100,500|30.48|152.4",
                "lon,lat,Type,Elevation,Vertical extent/8,55,Wind turbine,600,187|413|187",
                "lon,lat,Obstacle type,Height (ft AMSL),Height (ft AGL)/8,55,Lattice mast,600,500|30.48|152.4",
                "lon,lat,kind,Elevation,Terrain elevation/8,55,turbine,600,413|413|187",
                "lon,lat,top elevation,hub,rotor/8,55,600,100,80|460|140",
                "lon,lat,tip height,total height/8,55,,150|0|150",
                "x,y,hub,Navhöjd,rotor/0,0,100,7,80|0|140"
            })
    void findsTheFootAndTheHeight(String text, double z, double height) {
        StructureSummary row = rows(text).get(0);
        assertEquals(z, row.foot().z(), 1e-5);
        assertEquals(height, row.height(), 1e-5);
    }

    @Test
    void theUserSaysWhichColumnIsTheTop() {
        String text = "lon,lat,type,elevation,height/8,55,mast,600,100";
        assertWarned(text, "height-ambiguous", "--column \"top_elevation=elevation\"");
        options = options.withColumn("top_elevation", "elevation");
        assertEquals(500, rows(text).get(0).foot().z());
        assertFalse(codes(read(text).warnings()).contains("height-ambiguous"));
    }

    @Test
    void namesTheUnreadColumnsOfARegisterThatCouldHoldASize() {
        String text = "lon,lat,rotor,Ύψος πλήμνης,Gondel über Flur,year,Seit" + OTHERS
                + "/8,55,112,124,124,2019,2.2.2006" + OTHERS;
        String message = assertWarned(text, "ignored-columns", "=Ύψος πλήμνης\"");
        assertTrue(message.contains("=Gondel über Flur\""), message);
        assertFalse(message.contains("year") || message.contains("Seit"), message);
        assertFalse(codes(read("lon,lat,z,hub,rotor,Q" + OTHERS + "/8,55,3,90,112,124" + OTHERS)
                        .warnings())
                .contains("ignored-columns"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "lon,lat,name/8,55,Somewhere|kind-assumed|Somewhere",
                "lon,lat,type/8,55,WTG/8,55.01,Flagpole|skipped-rows|poles of no stated height",
                "id,lon,lat,hub/A,8,55,80/B,,,80|incomplete|line 3",
                "lon,lat,model,power/8,55,A,5|ignored-columns|power_kw=power",
                "lon,lat,hub,rotor,AMSL/8,55,80,90,300|ignored-columns|z=AMSL",
                "lon,lat,hub,rotor,total height/8,55,80,90,200|height-ambiguous|overall height",
                "lon,lat,type,AGL,AMSL/8,55,mast,300,900|height-ambiguous|height_ft=AGL",
                "lon,lat,type,z,top elevation,height/8,55,mast,10,900,100|height-ambiguous|do not reach",
                "lon,lat,hub,status/8,55,80,Q7|mixed-status|not understood"
            })
    void warns(String text, String code, String part) {
        assertWarned(text, code, part);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "lon,lat,type/8,55,VOR-DME/8,56,small_airport|no-rows|'VOR-DME', 'small_airport'",
                "lon,lat,hub/99.25-,38,80|invalid-value|negative to the west",
                "lon,lat,type,height/8,55,V112,150|missing-column|tip_height",
                "x,y,height (m),radius/m,m,ft,m/0,0,9,1|ambiguous|two different units",
                "x,y,height,radius,height unit/0,0,9,1,yd|invalid-value|'yd'",
                "lon,lat,kind,ground level,top elevation/8,55,mast,90,80|ambiguous|not above"
            })
    void refuses(String text, String code, String part) {
        Finding error = errors(text).get(0);
        assertEquals(code, error.code());
        assertTrue(error.message().contains(part), error.message());
    }

    @Test
    void aTurbineOfAFewKilowattsIsSmall() {
        List<StructureSummary> rows = rows("lon,lat,Capacity (kW)/8,55,6/8,55.01,3000/8,55.02,2.300");
        assertTrue(rows.get(0).height() < 20);
        assertTrue(rows.get(0).assumed().containsAll(List.of("hub_height", "rotor_diameter")));
        assertEquals(
                List.of(146.25, 146.25),
                List.of(rows.get(1).height(), rows.get(2).height()));
        options = options.withColumn("power_kw", "P");
        assertTrue(rows("lon,lat,P/8,55,6").get(0).height() < 20);
    }

    @ParameterizedTest
    @CsvSource({
        "Operational,Awaiting Construction,Planning Permission Refused",
        "to be demolished,Under Construction,Decommissioned",
        "Vorübergehend stillgelegt,vor Inbetriebnahme,Endgültig stillgelegt",
        "In Betrieb,im Gen.Verf.,zurückgebaut",
        "Uppfört,Beviljat,Inte aktuellt",
        "I drift,Under bygging,Nedtaget",
        "in bedrijf,vergund,gesloopt",
        "En exploitation,Autorisée,Démantelée",
        "En servicio,En construcción,Desmantelado",
        "in esercizio,autorizzato,smantellato",
        "istniejąca,w budowie,zdemontowana",
        "tuotannossa,rakenteilla,purettu"
    })
    void keepsWhatStandsOrIsProposed(String existing, String proposed, String gone) {
        String text = "x,y,hub,status/0,0,80," + existing + "/500,0,80," + proposed + "/900,0,80," + gone;
        assertEquals(
                List.of(Status.EXISTING, Status.PROPOSED),
                read(text).scene().getStructures().stream().map(Statuses::of).toList());
        assertWarned(text, "skipped-rows", "1 '" + gone + "'");
        assertWarned(text, "mixed-status", "proposed: 1 '" + proposed + "'");
        options = options.withCondition("status", gone);
        assertEquals(900, rows(text).get(0).foot().x());
    }

    @Test
    void readsTheObstacleFileAsCsv() {
        List<StructureSummary> rows = rows(FAA);
        assertEquals(
                List.of("20-1 turbine", "20-2 mast"),
                rows.stream().map(row -> row.id() + " " + row.kind()).toList());
        assertEquals(152.4, rows.get(0).height(), 1e-5);
        assertEquals(609.6, rows.get(0).foot().z(), 1e-5);
        assertEquals(640.08, rows.get(1).foot().z(), 1e-5);
        assertWarned(FAA, "incomplete", "20-2");
        assertWarned(FAA, "skipped-rows", "'RIG'");
        assertWarned(FAA, "skipped-rows", "dismantled");
    }

    @Test
    void aMangledObstacleFileIsReadOrRefused() {
        Random random = new Random(13);
        String letters = ",/\"0 9-.ftD(";
        int refused = 0;
        for (int i = 0; i < 100; i++) {
            StringBuilder text = new StringBuilder(FAA);
            for (int edit = 0; edit < 3; edit++) {
                text.setCharAt(random.nextInt(text.length()), letters.charAt(random.nextInt(letters.length())));
            }
            try {
                assertTrue(rows(text.toString()).stream()
                        .allMatch(row -> Double.isFinite(row.foot().z()) && row.height() > 0));
            } catch (InvalidInputException e) {
                refused++;
            }
        }
        assertTrue(refused > 0 && refused < 100);
    }

    private String assertWarned(String text, String code, String part) {
        List<Finding> warnings = read(text).warnings();
        return warnings.stream()
                .filter(warning ->
                        warning.code().equals(code) && warning.message().contains(part))
                .findFirst()
                .orElseThrow(() -> new AssertionError(warnings))
                .message();
    }
}
