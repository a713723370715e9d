package org.cylscatter.importers.internal.gis.kml;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.cylscatter.importers.GisCodes;
import org.cylscatter.importers.ImportOptions;
import org.cylscatter.importers.Importer;
import org.cylscatter.importers.SceneDraft;
import org.cylscatter.importers.internal.gis.GisDraft;
import org.cylscatter.importers.internal.gis.GisInput;
import org.cylscatter.importers.internal.gis.XmlEvents;
import org.cylscatter.importers.internal.text.Phrases;
import org.cylscatter.io.FileErrors;

/** Reads KML and KMZ. */
public final class KmlImporter implements Importer {
    /** Reads one document. */
    public interface Reading {
        /** Returns the addresses that it links to. */
        List<String> read(Reader document) throws IOException;
    }

    @Override
    public String description() {
        return "KML or KMZ";
    }

    @Override
    public boolean recognizes(Path file, String start) {
        if (start.startsWith("PK\3\4")) {
            try (ZipFile zip = GisInput.openArchive(file)) {
                return !KmlArchive.documents(zip).isEmpty();
            } catch (IOException e) {
                return start.contains(".kml");
            }
        }
        return start.stripLeading().startsWith("<")
                && Pattern.compile("<(\\w++:)?kml[\\s>]|xmlns=.http://(www.opengis.net|earth.google.com)/kml/")
                        .matcher(start)
                        .find();
    }

    @Override
    public SceneDraft read(Path file, ImportOptions options) {
        GisDraft scene = new GisDraft(file, options);
        KmlFields fields = new KmlFields();
        readDocuments(
                file,
                text -> new KmlPlacemarks(file, scene, fields).read(text),
                problem -> scene.warn(GisCodes.INCOMPLETE, problem));
        return scene.finish();
    }

    /** Reads a file's documents, and tells of those that are out of reach. */
    public static void readDocuments(Path file, Reading reading, Consumer<String> incomplete) {
        List<String> links;
        try {
            if (isArchive(file)) {
                try (ZipFile zip = GisInput.openArchive(file)) {
                    links = new KmlArchive(file, zip, reading, incomplete).read();
                }
            } else {
                try (Reader text = XmlEvents.open(file)) {
                    links = reading.read(text);
                }
            }
        } catch (ZipException e) {
            throw GisInput.malformed(file, "the archive is broken (" + e.getMessage() + "); save it again.");
        } catch (IOException e) {
            throw FileErrors.unreadable(file, e);
        }
        if (!links.isEmpty()) {
            incomplete.accept(links.size() + " NetworkLink elements were not followed ("
                    + Phrases.some(links.stream().map(GisInput::quote).toList())
                    + "); save what they refer to, and import it too.");
        }
    }

    private static boolean isArchive(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.read() == 'P';
        }
    }
}
