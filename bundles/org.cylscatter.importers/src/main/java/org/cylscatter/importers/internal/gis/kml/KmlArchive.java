package org.cylscatter.importers.internal.gis.kml;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.URLDecoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.cylscatter.importers.internal.gis.GisInput;
import org.cylscatter.importers.internal.text.CodePages;
import org.cylscatter.importers.internal.text.Phrases;
import org.cylscatter.io.ZipEntries;

/** The main document of a KMZ archive, and those inside the archive that it links to, each read once. */
final class KmlArchive {
    /** KML shrinks some tens of times. Documents of some size that shrank by more than this are a bomb. */
    private static final int MAX_RATIO = 200;

    private static final int MAX_DOCUMENTS = 10_000;
    private static final long SMALL = 8L << 20;
    private static final int DECLARATION = 100;

    private final Path file;
    private final ZipFile zip;
    private final KmlImporter.Reading reading;
    private final Consumer<String> incomplete;
    private final Set<String> documents;
    private long unpacked;
    private long packed;

    KmlArchive(Path file, ZipFile zip, KmlImporter.Reading reading, Consumer<String> incomplete) {
        this.file = file;
        this.zip = zip;
        this.reading = reading;
        this.incomplete = incomplete;
        documents = new LinkedHashSet<>(documents(zip));
    }

    static List<String> documents(ZipFile zip) {
        return zip.stream()
                .map(ZipEntry::getName)
                .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(".kml") && !name.startsWith("__MACOSX/"))
                .toList();
    }

    /** Reads the documents, and returns the links that lead to none of them. */
    List<String> read() throws IOException {
        if (documents.isEmpty()) {
            throw GisInput.malformed(file, "the archive has no .kml file; save it again.");
        }
        String main = documents.contains("doc.kml")
                ? "doc.kml"
                : documents.stream()
                        .filter(name -> name.indexOf('/') < 0)
                        .findFirst()
                        .orElse(documents.iterator().next());
        Set<String> reached = new LinkedHashSet<>(List.of(main));
        Deque<String> waiting = new ArrayDeque<>(reached);
        List<String> outside = new ArrayList<>();

        while (!waiting.isEmpty()) {
            String name = waiting.remove();
            for (String link : read(name)) {
                Optional<String> target = resolve(name, link);
                if (target.isEmpty()) {
                    outside.add(link);
                } else if (reached.add(target.get())) {
                    waiting.add(target.get());
                }
            }
            GisInput.requireCount(file, outside.size());
            if (reached.size() > MAX_DOCUMENTS) {
                throw GisInput.tooLarge(file, "it links to over " + MAX_DOCUMENTS + " documents; save it as one.");
            }
        }
        List<String> left =
                documents.stream().filter(name -> !reached.contains(name)).toList();
        if (!left.isEmpty()) {
            incomplete.accept("only " + main + " and what it links to was read, not " + Phrases.some(left)
                    + "; unpack the archive and import those too.");
        }
        return outside;
    }

    private List<String> read(String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        GisInput.requireSize(file, entry.getSize());
        unpacked += entry.getSize();
        packed += entry.getCompressedSize();
        GisInput.requireSize(file, unpacked);
        if (unpacked > Math.max(SMALL, MAX_RATIO * Math.min(packed, Files.size(file)))) {
            throw GisInput.tooLarge(
                    file, "it unpacks to over " + MAX_RATIO + " times its size; if you trust it, unpack it.");
        }
        try (InputStream in = new BufferedInputStream(ZipEntries.openChecked(zip, entry))) {
            Charset charset = charset(in);
            return reading.read(new GisInput(file, new InputStreamReader(in, charset), entry.getSize()));
        }
    }

    /** The entry that a link names, from the folder of its document or else from the root. */
    private Optional<String> resolve(String from, String link) {
        String path = link.replace('\\', '/');
        String folder = from.substring(0, from.lastIndexOf('/') + 1);
        return Stream.of(path, unescaped(path.replaceFirst("(?s)[#?].*", "")))
                .filter(each -> !each.startsWith("/") && !each.contains(":"))
                // An archive need not say that its names are UTF-8.
                .flatMap(each ->
                        Stream.of(each, new String(each.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1)))
                .flatMap(each -> Stream.of(normal(folder + each), normal(each)))
                .filter(documents::contains)
                .findFirst();
    }

    private static String unescaped(String path) {
        try {
            return URLDecoder.decode(path.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            return path;
        }
    }

    /** The path without its dots; empty if it leaves the archive. */
    private static String normal(String path) {
        Deque<String> steps = new ArrayDeque<>();
        for (String step : path.split("/", -1)) {
            if ("..".equals(step)) {
                if (steps.pollLast() == null) {
                    return "";
                }
            } else if (!step.isEmpty() && !".".equals(step)) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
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
}
