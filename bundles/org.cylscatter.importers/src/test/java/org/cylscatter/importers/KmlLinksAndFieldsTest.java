package org.cylscatter.importers;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.cylscatter.importers.internal.gis.kml.KmlImporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KmlLinksAndFieldsTest extends GisFixture {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "<Data name='hub_height'><displayName>Hub (ft)</displayName><value>250</value></Data>",
                "<Data name='f1'><value>250</value><displayName>Hub height in feet</displayName></Data>",
                "<Data name='hub_height' uom='ft'><value>250</value></Data>",
                "<SchemaData schemaUrl='#s'><SimpleData name='hh'>250</SimpleData></SchemaData>"
            })
    void honoursTheUnitOfAField(String data) {
        String schema = "<Schema id='s'><SimpleField name='hh'><displayName><![CDATA[<b>Hub [ft]</b>]]></displayName>"
                + "</SimpleField></Schema>";
        String site = kml(schema + mark("A", "<ExtendedData>" + data + "</ExtendedData>"));
        assertEquals(76.2, read(site).get(0).hubHeight().orElseThrow(), 1e-9);
    }

    @Test
    void offersTheTableOfABalloon() {
        String site = kml(mark("A", "<description><![CDATA[<tr><td>Hub</td>\n<td>120</td></tr>]]></description>"));
        read(site);
        assertWarned("ignored-columns", "--column \"hub_height=description/Hub\"");
        options = options.withColumn("hub_height", "description/Hub");
        assertEquals(120, draft(new KmlImporter(), site).get(0).hubHeight().orElseThrow());
    }

    @Test
    void followsLinksInsideTheArchiveOnceAndNoOthers() throws IOException {
        Files.writeString(folder.resolve("beside.kml"), kml(mark("Outside", "")));
        byte[] archive = archive(Map.of(
                "doc.kml", kml(link("layers/a%20b.kml") + link("./layers/a b.kml") + link("beside.kml")),
                "layers/a b.kml", kml(mark("A", "") + link("../doc.kml") + link("c.kml") + link("../../beside.kml")),
                "layers/c.kml", kml(mark("C", "").replace("8,55", "8.1,55") + link("c.kml"))));
        assertEquals(List.of("A turbine", "C turbine"), names(read(archive)));
        assertWarned("incomplete", "2 NetworkLink elements were not followed ('beside.kml', '../../beside.kml')");
    }

    @Test
    void refusesABombOfSeveralDocuments() throws IOException {
        String padded = kml(" ".repeat(5 << 20));
        assertRefused(
                archive(Map.of("doc.kml", kml(link("a.kml") + link("b.kml")), "a.kml", padded, "b.kml", padded)),
                "too-large",
                "over 200 times");
    }

    private static String kml(String content) {
        return "<kml><Document>" + content + "</Document></kml>";
    }

    private static String mark(String name, String more) {
        return "<Placemark><name>" + name + "</name>" + more
                + "<Point><coordinates>8,55</coordinates></Point></Placemark>";
    }

    private static String link(String target) {
        return "<NetworkLink><Link><href>" + target + "</href></Link></NetworkLink>";
    }

    private static byte[] archive(Map<String, String> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
