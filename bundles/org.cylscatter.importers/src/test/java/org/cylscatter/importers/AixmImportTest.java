package org.cylscatter.importers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.scene.StructureSummary;
import org.junit.jupiter.api.Test;

class AixmImportTest extends GisFixture {
    private static final String TURBINE = part("WINDMILL", 180, "52.5 11.25");
    private static final String SITE = message(feature("A", slice("BASELINE", 1, 0, 2020, TURBINE)));

    @Test
    void readsAStructureForEachPartWithAPoint() {
        String light = "<a:lighting><a:LightElement><a:location><a:ElevatedPoint><g:pos>1 2</g:pos>"
                + "<a:elevation uom='M'>9</a:elevation></a:ElevatedPoint></a:location></a:LightElement></a:lighting>";
        String parts = TURBINE.replace("</a:VerticalStructurePart>", light + "</a:VerticalStructurePart>")
                + part("ANTENNA", 100, "52.6 11.25").replace("'M'>100", "'FT'>100")
                + part("BUILDING", 30, "52.7 11.25")
                + part("WINDMILL", 180, "");
        List<StructureSummary> rows = read(message(feature("A", slice("BASELINE", 1, 0, 2020, parts))));
        assertEquals(List.of("A_1 turbine", "A_2 mast"), names(rows));
        assertAt(11.25, 52.5, rows.get(0));
        assertEquals(180, rows.get(0).height(), 1e-5);
        assertEquals(65, rows.get(0).foot().z(), 1e-9);
        assertEquals(245 - 30.48, rows.get(1).foot().z(), 1e-9);
        assertWarned("skipped-rows", "A_3 BUILDING");
        assertWarned("incomplete", "A_4");
    }

    @Test
    void theSystemTellsTheOrderOfTheAxes() {
        String stated = " srsName='urn:ogc:def:crs:EPSG::4326'";
        String crs84 = " srsName='urn:ogc:def:crs:OGC:1.3:CRS84'";
        assertAt(52.5, 11.25, read(SITE.replace(stated, crs84)).get(0));
        assertAt(11.25, 52.5, read(SITE.replace("::4326", "::4258")).get(0));
        String envelope = "<g:boundedBy><g:Envelope" + crs84 + "/></g:boundedBy><hasMember>";
        assertAt(
                52.5,
                11.25,
                read(SITE.replace(stated, "").replace("<hasMember>", envelope)).get(0));
        assertAt(11.25, 52.5, read(SITE.replace(stated, "")).get(0));
        assertWarned("crs-assumed", "srsName");
        assertRefused(SITE.replace("::4326", "::31467"), "unknown-crs", "order of the axes");
    }

    @Test
    void theLatestStateCounts() {
        String ended = "<a:featureLifetime><g:TimePeriod><g:endPosition>2021-01-01</g:endPosition></g:TimePeriod>"
                + "</a:featureLifetime>";
        String cancelled = slice("BASELINE", 3, 1, 2023, "")
                .replaceFirst("<g:validTime>.*</g:validTime>", "<g:validTime nilReason='inapplicable'/>");
        List<StructureSummary> rows =
                read(message(feature("A", slice("BASELINE", 2, 1, 2022, TURBINE.replace("180", "200")))
                        + feature("A", slice("BASELINE", 2, 0, 2022, TURBINE) + slice("BASELINE", 1, 0, 2020, TURBINE))
                        + feature("A", slice("BASELINE", 3, 0, 2023, TURBINE) + cancelled)
                        + feature("B", slice("BASELINE", 1, 0, 2020, TURBINE) + slice("PERMDELTA", 1, 0, 2021, ended))
                        + feature(
                                "C",
                                slice("BASELINE", 1, 0, 2020, part("TOWER", 50, "52 11"))
                                        + slice("PERMDELTA", 1, 0, 2021, part("TOWER", 60, "52 11"))
                                        + slice("TEMPDELTA", 1, 0, 2022, part("TOWER", 70, "52 11")))));
        assertEquals(List.of("A turbine", "C mast"), names(rows));
        assertEquals(200, rows.get(0).height(), 1e-5);
        assertEquals(60, rows.get(1).height());
        assertWarned("skipped-rows", "withdrawn ('B'");
        assertWarned("incomplete", "TEMPDELTA");
    }

    @Test
    void whatIsInConstructionIsProposed() {
        read(SITE.replace("<a:type>", "<a:constructionStatus>IN_CONSTRUCTION</a:constructionStatus><a:type>"));
        assertWarned("mixed-status", "proposed, though not yet built: 1 'IN_CONSTRUCTION'");
    }

    @Test
    void refuses() {
        assertRefused(SITE.replace(" uom='M'>180", ">180"), "invalid-value", "verticalExtent_uom is 'not stated'");
        assertRefused(SITE.replace("'M'>245", "'FL'>245"), "invalid-value", "elevation_uom is 'FL'");
        assertRefused(SITE.replace("52.5 11.25", "52,5 11,25"), "invalid-value", "a position is");
        assertRefused(message(""), "no-rows", "no VerticalStructure");
        assertRefused(message("<a>".repeat(1000)), "too-large", "nests over 64");
        assertRefused("<!DOCTYPE a>" + SITE, "malformed-file", "DOCTYPE");
    }

    @Test
    void aMangledFileIsReadOrRefused() {
        Random random = new Random(51);
        int refused = 0;
        for (int i = 0; i < 300; i++) {
            byte[] bytes = SITE.getBytes(StandardCharsets.UTF_8);
            bytes[random.nextInt(bytes.length)] = (byte) (i % 2 == 0 ? random.nextInt(256) : '0' + random.nextInt(10));
            try {
                assertEquals(1, read(bytes).size());
            } catch (InvalidInputException e) {
                assertFalse(e.getMessage().chars().anyMatch(letter -> letter < '\t'), e.getMessage());
                refused++;
            }
        }
        assertTrue(refused > 0 && refused < 300);
    }

    private static String message(String members) {
        return "<AIXMBasicMessage xmlns:a='http://www.aixm.aero/schema/5.1'>" + members + "</AIXMBasicMessage>";
    }

    private static String feature(String id, String slices) {
        return "<hasMember><a:VerticalStructure g:id='" + id + "'><g:identifier>" + id + "</g:identifier>" + slices
                + "</a:VerticalStructure></hasMember>";
    }

    private static String slice(String interpretation, int sequence, int correction, int year, String content) {
        return "<a:timeSlice><a:VerticalStructureTimeSlice><g:validTime><g:TimePeriod><g:beginPosition>" + year
                + "-01-01T00:00:00Z</g:beginPosition></g:TimePeriod></g:validTime><a:interpretation>" + interpretation
                + "</a:interpretation><a:sequenceNumber>" + sequence + "</a:sequenceNumber><a:correctionNumber>"
                + correction + "</a:correctionNumber>" + content + "</a:VerticalStructureTimeSlice></a:timeSlice>";
    }

    private static String part(String type, int extent, String position) {
        return "<a:part><a:VerticalStructurePart><a:verticalExtent uom='M'>" + extent + "</a:verticalExtent><a:type>"
                + type + "</a:type><a:horizontalProjection_location>"
                + "<a:ElevatedPoint srsName='urn:ogc:def:crs:EPSG::4326'><g:pos>" + position
                + "</g:pos><a:elevation uom='M'>245</a:elevation></a:ElevatedPoint>"
                + "</a:horizontalProjection_location></a:VerticalStructurePart></a:part>";
    }
}
