package org.cylscatter.importers;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cylscatter.scene.model.TurbineType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(30)
class YamlInputTest extends YamlFixture {
    private static final String SIZES = "hub_height: 80\nrotor_diameter: 90\n";
    private static final String PLANT = "layouts: [{coordinates: {x: [0], y: [0]}}]\nturbines: !include ";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void encodingsAndLineEndsDoNotMatter(String encoding) throws IOException {
        String text = ("# remark\n---\nname: M\u00f6we\n" + SIZES).replace("\n", "\r\n");
        Path file = Files.writeString(folder.resolve("saved"), text, Charset.forName(encoding));
        TurbineType type = read(file).scene().getTurbineTypes().get(0);
        assertEquals("M\u00f6we", type.getDescription());
        assertEquals(80, type.getHubHeight());
    }

    @Test
    void aTableUnderATitleThatLooksLikeYamlIsATable() {
        assertEquals(7, rows("layout:\nx,y,height,radius\n0,0,7,1\n").get(0).height());
    }

    @Test
    void textCopiedFromAWebPageIsRead() {
        String copied = "```yaml\n" + SIZES.replace(' ', (char) 0xA0) + "```\n";
        assertEquals(125, rows(copied).get(0).height());
        assertRefused(copied.replace("90", "wide"), "invalid-value", "line 3");
    }

    @Test
    void ownKeysWinOverMergedOnes() {
        String text = "base: &base {hub_height: 70, rotor_diameter: 90}\nhub_height: 85\n<<: *base\n";
        assertEquals(130, rows(text).get(0).height());
    }

    @Test
    void aRepeatedKeyCountsOnlyWhereItIsRead() {
        assertEquals(List.of(80.0), hubs(SIZES + "power: 1\npower: 2\n"));
        assertRefused(SIZES + "hub_height: 95\n", "ambiguous", "line 3", "hub_height");
    }

    @ParameterizedTest
    @ValueSource(strings = {"80,5", "260 ft", ".nan", "1e999", "0x5p4", "80d", "-9999", "0"})
    void aSizeMustBeAPlainPositiveNumber(String value) {
        assertRefused(SIZES.replace("80", value), "invalid-value", "site.txt, line 1", "'" + value + "'");
    }

    @Test
    void brokenYamlIsRefusedWithItsLine() {
        assertRefused(SIZES + "a: [1, 2}\n", "malformed-file", "line 3");
        assertRefused(SIZES + "a: *nothing\n", "malformed-file", "line 3", "*nothing");
        assertRefused(SIZES + "a: &self [*self]\n", "malformed-file", "line 3", "*self");
        assertRefused(SIZES + "---\n" + SIZES, "ambiguous", "line 4", "second");
    }

    @Test
    void includesMustBeLocalFiles() {
        assertRefused(PLANT + "absent.yaml", "unreadable-file", "line 2", "absent.yaml");
        assertRefused(PLANT + ".", "unreadable-file", "folder");
        assertRefused(PLANT + folder.resolve("type.yaml").toUri(), "unreadable-file", "network");
    }

    @Test
    void includeLoopsAndLongChainsAreRefused() {
        write("a.yaml", "!include b.yaml");
        write("b.yaml", "<<: !include a.yaml");
        assertRefused(PLANT + "a.yaml", "malformed-file", "b.yaml, line 1", "loop");
        for (int i = 0; i < 20; i++) {
            write(i + ".yaml", "!include " + (i + 1) + ".yaml");
        }
        assertRefused(PLANT + "0.yaml", "too-large", "16 deep");
    }

    @Test
    void anAliasBombIsRefused() {
        StringBuilder text = new StringBuilder(SIZES + "a0: &a0 [1]\n");
        for (int i = 1; i < 30; i++) {
            text.append("a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(9) + "]\n");
        }
        assertRefused(text.toString(), "too-large", "3 million values");
    }

    @Test
    void aFileCountsEachTimeThatItIsIncluded() {
        write("rows.yaml", "[" + "0, ".repeat(10_000) + "]");
        write("blade.yaml", "geometry: [" + "!include rows.yaml, ".repeat(400) + "]");
        String text =
                "layout: [{position: [0, 0]}]\nturbine_types: [{name: a, hub_height: 80, blade: !include blade.yaml}]";
        assertRefused(text, "too-large", "3 million values");
    }

    @Test
    void sizeAndNestingAreLimited() {
        assertRefused(SIZES + "a: " + "[".repeat(100_000), "too-large", "line 3", "64 levels");
        assertRefused(SIZES + "# remark\n".repeat(2_000_000), "too-large", "16 million characters");
    }
}
