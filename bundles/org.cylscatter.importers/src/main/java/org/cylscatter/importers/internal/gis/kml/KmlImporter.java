package org.cylscatter.importers.internal.gis.kml;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.cylscatter.importers.GisCodes;
import org.cylscatter.importers.ImportOptions;
import org.cylscatter.importers.Importer;
import org.cylscatter.importers.SceneDraft;
import org.cylscatter.importers.internal.gis.GisDraft;
import org.cylscatter.importers.internal.gis.GisInput;
import org.cylscatter.importers.internal.text.CodePages;
import org.cylscatter.importers.internal.text.Phrases;
import org.cylscatter.io.FileErrors;
import org.cylscatter.io.ZipEntries;

/** Reads KML, and the main KML file of a KMZ archive. */
public final class KmlImporter implements Importer {
    /** KML shrinks some tens of times. An entry of some size that shrank by more than this is a bomb. */
    private static final int MAX_RATIO = 200;

    private static final long SMALL = 8L << 20;
    private static final int DECLARATION = 100;

    @Override
    public String description() {
        return "KML or KMZ";
    }

    @Override
    public boolean recognizes(Path file, String start) {
        if (start.startsWith("PK\3\4")) {
            try (ZipFile zip = open(file)) {
                return !documents(zip).isEmpty();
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
        try {
            if (isArchive(file)) {
                readArchive(file, scene);
            } else {
                try (Reader text = text(file)) {
                    new KmlPlacemarks(file, scene).read(text);
                }
            }
        } catch (ZipException e) {
            throw GisInput.malformed(file, "the archive is broken (" + e.getMessage() + "); save it again.");
        } catch (IOException e) {
            throw FileErrors.unreadable(file, e);
        }
        return scene.finish();
    }

    /** A file that is sound Unicode is read as such, since editors leave the declaration as it was. */
    private static Reader text(Path file) throws IOException {
        long size = Files.size(file);
        GisInput.requireSize(file, size);
        Optional<Charset> declared = CodePages.declared(CodePages.start(file));
        return declared.isPresent() && CodePages.isGuessed(file)
                ? new GisInput(file, new InputStreamReader(Files.newInputStream(file), declared.get()), size)
                : GisInput.open(file);
    }

    private static boolean isArchive(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.read() == 'P';
        }
    }

    /** Every byte is a letter of Latin-1, so no name of an entry can fail to decode. */
    private static ZipFile open(Path file) throws IOException {
        return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    }

    private static List<String> documents(ZipFile zip) {
        return zip.stream()
                .map(ZipEntry::getName)
                .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(".kml") && !name.startsWith("__MACOSX/"))
                .toList();
    }

    /** The encoding that a document marks or declares, found without using up the stream. */
    private static Charset charset(InputStream in) throws IOException {
        in.mark(DECLARATION);
        String start = new String(in.readNBytes(DECLARATION), StandardCharsets.ISO_8859_1);
        in.reset();
        if (start.startsWith("\u00FF\u00FE") || start.startsWith("\u00FE\u00FF")) {
            return StandardCharsets.UTF_16;
        }
        return CodePages.declared(start).orElse(StandardCharsets.UTF_8);
    }

    private static void readArchive(Path file, GisDraft scene) throws IOException {
        try (ZipFile zip = open(file)) {
            List<String> names = new ArrayList<>(documents(zip));
            if (names.isEmpty()) {
                throw GisInput.malformed(file, "the archive has no .kml file; save it again.");
            }
            ZipEntry entry = zip.getEntry(names.remove(Math.max(0, names.indexOf("doc.kml"))));
            GisInput.requireSize(file, entry.getSize());
            if (entry.getSize() > Math.max(SMALL, MAX_RATIO * Math.min(entry.getCompressedSize(), Files.size(file)))) {
                throw GisInput.tooLarge(
                        file, "it unpacks to over " + MAX_RATIO + " times its size; if you trust it, unpack it.");
            }
            if (!names.isEmpty()) {
                scene.warn(
                        GisCodes.INCOMPLETE,
                        "only " + entry.getName() + " was read, not " + Phrases.some(names)
                                + "; unpack the archive and import those too.");
            }
            try (InputStream in = new BufferedInputStream(ZipEntries.openChecked(zip, entry))) {
                Charset charset = charset(in);
                new KmlPlacemarks(file, scene)
                        .read(new GisInput(file, new InputStreamReader(in, charset), entry.getSize()));
            }
        }
    }
}
