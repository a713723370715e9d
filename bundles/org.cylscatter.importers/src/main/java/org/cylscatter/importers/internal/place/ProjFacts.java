package org.cylscatter.importers.internal.place;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.CRSFactory;

/** The tables that {@code proj_tables.py} derives from PROJ, and Proj4J's definitions of EPSG codes. */
final class ProjFacts {
    private static final Properties FACTS = load("proj-facts.properties", "epsg-doubts.properties");

    private ProjFacts() {}

    static @Nullable String get(String table, String key) {
        return FACTS.getProperty(table + "." + key);
    }

    static boolean isListed(String list, String code) {
        return (" " + FACTS.getProperty(list, "") + " ").contains(" " + code + " ");
    }

    /** The PROJ string of a horizontal system: PROJ's own where Proj4J's is wrong. */
    static @Nullable String definition(String code) {
        String mended = get("mended", code);
        return mended != null ? mended : Epsg.DEFINITIONS.get(code);
    }

    private static Properties load(String... names) {
        Properties facts = new Properties();
        for (String name : names) {
            try (InputStream in = ProjFacts.class.getResourceAsStream(name)) {
                facts.load(in);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return facts;
    }

    /** Read when the first code is looked up. */
    private static final class Epsg {
        static final Map<String, String> DEFINITIONS = read();

        private Epsg() {}

        private static Map<String, String> read() {
            Map<String, String> definitions = new HashMap<>();
            try (InputStream in = CRSFactory.class.getResourceAsStream("/proj4/nad/epsg")) {
                new String(in.readAllBytes(), StandardCharsets.ISO_8859_1)
                        .lines()
                        .filter(line -> line.startsWith("<"))
                        .forEach(line -> definitions.put(
                                line.substring(1, line.indexOf('>')),
                                line.substring(line.indexOf('>') + 1, line.lastIndexOf('<'))));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return definitions;
        }
    }
}
