package org.cylscatter.importers.internal.gis.layer;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.cylscatter.importers.ImportCodes;
import org.cylscatter.importers.ImportOptions;
import org.cylscatter.importers.Importer;
import org.cylscatter.importers.SceneDraft;
import org.cylscatter.importers.internal.gis.GisDraft;
import org.cylscatter.importers.internal.gis.GisInput;
import org.cylscatter.importers.internal.text.CodePages;
import org.cylscatter.importers.internal.text.Phrases;
import org.cylscatter.io.FileErrors;

/** Reads the points of a shapefile, loose or in a zip archive. */
public final class ShapefileImporter implements Importer {
    private static final String SHP = ".shp";

    @Override
    public String description() {
        return "a shapefile, loose or zipped";
    }

    @Override
    public boolean recognizes(Path file, String start) {
        if (!start.startsWith("PK\3\4")) {
            return start.startsWith("\0\0'\n");
        }
        try (ZipFile zip = GisInput.openArchive(file)) {
            return !mainFiles(zip).isEmpty();
        } catch (IOException e) {
            return start.contains(SHP);
        }
    }

    @Override
    public SceneDraft read(Path file, ImportOptions options) {
        GisDraft draft = new GisDraft(file, options, "record");
        try {
            if (CodePages.start(file).startsWith("PK")) {
                readArchive(file, options, draft);
            } else {
                read(file, ShapefileParts.beside(file), options, draft);
            }
        } catch (ZipException e) {
            throw GisInput.malformed(file, "the archive is broken (" + e.getMessage() + "); save it again.");
        } catch (IOException e) {
            throw FileErrors.unreadable(file, e);
        }
        return draft.finish();
    }

    private static List<String> mainFiles(ZipFile zip) {
        return zip.stream()
                .map(ZipEntry::getName)
                .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(SHP) && !name.startsWith("__MACOSX/"))
                .toList();
    }

    private static void readArchive(Path file, ImportOptions options, GisDraft draft) throws IOException {
        try (ZipFile zip = GisInput.openArchive(file)) {
            Map<String, ShapefileParts> layers = new LinkedHashMap<>();
            List<String> others = new ArrayList<>();
            for (String name : mainFiles(zip)) {
                String stem = name.substring(0, name.length() - SHP.length());
                String bare = stem.substring(stem.lastIndexOf('/') + 1);
                try (InputStream in = zip.getInputStream(zip.getEntry(name))) {
                    if (Shapes.arePoints(file, in.readNBytes(Shapes.HEADER))) {
                        layers.put(layers.containsKey(bare) ? stem : bare, ShapefileParts.in(file, zip, stem));
                    } else {
                        others.add(GisInput.quote(bare));
                    }
                }
            }
            for (String name : Layer.chosen(file, List.copyOf(layers.keySet()), options)) {
                read(file, Objects.requireNonNull(layers.get(name)), options, draft);
            }
            if (!others.isEmpty()) {
                draft.warn(ImportCodes.SKIPPED_ROWS, "left out the layers " + Phrases.some(others) + " as not points.");
            }
        }
    }

    private static void read(Path file, ShapefileParts parts, ImportOptions options, GisDraft draft)
            throws IOException {
        Shapes shapes = new Shapes(
                file, required(file, parts, "shp"), parts.bytes("shx").orElse(null));
        DbaseTable table = new DbaseTable(file, required(file, parts, "dbf"), parts.text("cpg"));
        if (shapes.size() != table.size()) {
            throw GisInput.malformed(
                    file,
                    "it has " + shapes.size() + " shapes and " + table.size()
                            + " records in its .dbf; give the parts of one shapefile, saved together.");
        }
        Layer layer = new Layer(file, options, draft, parts.text("prj"));
        for (int i = 0; i < shapes.size(); i++) {
            if (!table.isDeleted(i)) {
                List<Layer.Point> points = shapes.points(i);
                if (points.isEmpty()) {
                    layer.addUnplaced(i + 1L, table.properties(i));
                } else {
                    layer.add(i + 1L, points, table.properties(i));
                }
            }
        }
        if (table.hasGuessed()) {
            draft.warn(
                    ImportCodes.ENCODING_ASSUMED,
                    "its .dbf has letters that are not UTF-8, and a Western code page was assumed. If names look"
                            + " wrong, name the code page in a .cpg file. Numbers are not affected.");
        }
    }

    private static byte[] required(Path file, ShapefileParts parts, String extension) throws IOException {
        return parts.bytes(extension)
                .orElseThrow(() -> GisInput.malformed(
                        file,
                        "its ." + extension
                                + " part is missing; keep the .shp, .shx, .dbf and .prj together, under one name."));
    }
}
