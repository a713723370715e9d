package org.cylscatter.importers.internal.terrain;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cylscatter.api.Codes;
import org.cylscatter.importers.internal.place.ProjectedSystem;
import org.cylscatter.io.IoCodes;

/** A TIFF of heights, with what GeoTIFF's and GDAL's tags say of its place and its numbers. */
final class GeoTiff implements ElevationFile {
    private static final int PIXEL_SCALE = 33_550;
    private static final int TIE_POINTS = 33_922;
    private static final int TRANSFORMATION = 34_264;
    private static final int GDAL_METADATA = 42_112;
    private static final int GDAL_NO_DATA = 42_113;

    private final Path path;
    private final TiffRaster raster;
    private final GeoKeys keys;
    private final Lattice lattice;
    private final Coding coding;

    GeoTiff(Path path) throws IOException {
        this.path = path;
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
            TiffDirectory tags = TiffDirectory.main(path, file);
            raster = new TiffRaster(path, file, tags);
            keys = new GeoKeys(path, file, tags);
            double[] scale = tags.numbers(file, PIXEL_SCALE);
            double[] tie = tags.numbers(file, TIE_POINTS);
            lattice = place(scale, tie, tags.numbers(file, TRANSFORMATION));
            coding = decode(tags.text(file, GDAL_NO_DATA).trim(), tags.text(file, GDAL_METADATA), scale, tie);
            if (tags.isMasked()) {
                throw Faults.of(
                        path,
                        Codes.UNSUPPORTED,
                        "it marks its voids by a mask, which is not read; convert it with: gdalwarp -ot Float32"
                                + " -dstnodata -9999 \""
                                + path + "\" converted.tif");
            }
        }
    }

    private Lattice place(double[] scale, double[] tie, double[] matrix) {
        double centre = keys.isPoint() ? 0 : 0.5;
        if (scale.length >= 2 && tie.length >= 6 && scale[0] != 0) {
            if (scale[1] < 0) {
                throw Faults.unread(path, "its rows have a negative height, which programs read in two ways", "");
            }
            return Lattice.northUp(
                    raster.columns(),
                    raster.rows(),
                    tie[3] + (centre - tie[0]) * scale[0],
                    tie[4] - (centre - tie[1]) * scale[1],
                    scale[0],
                    scale[1]);
        }
        if (matrix.length == 16) {
            return new Lattice(
                    raster.columns(),
                    raster.rows(),
                    matrix[3] + centre * (matrix[0] + matrix[1]),
                    matrix[7] + centre * (matrix[4] + matrix[5]),
                    matrix[0],
                    matrix[4],
                    matrix[1],
                    matrix[5]);
        }
        if (tie.length > 6) {
            throw Faults.of(
                    path,
                    Codes.UNSUPPORTED,
                    "it is placed by control points; lay it on a grid with: gdalwarp \"" + path + "\" converted.tif");
        }
        throw Faults.unread(path, "it does not say where it lies, and a world file beside it is not read", "");
    }

    private Coding decode(String noData, String metadata, double[] scale, double[] tie) {
        // With a system of heights, the standard's own third scale and tie count.
        boolean third = keys.hasVerticalSystem() && scale.length > 2 && tie.length >= 6 && scale[2] != 0;
        String factor = item(metadata, "scale");
        String offset = item(metadata, "offset");
        double multiplier = factor.isEmpty() ? third ? scale[2] : 1 : number("scale", factor);
        double shift = offset.isEmpty() ? third ? tie[5] - tie[2] * scale[2] : 0 : number("offset", offset);
        if (multiplier == 0 || !Double.isFinite(multiplier + shift)) {
            throw Faults.malformed(path, "its scale is " + multiplier + " and its offset " + shift);
        }
        double declared = noData.isEmpty() ? Double.NaN : raster.samples().stored(number("nodata value", noData));
        return new Coding(declared, raster.samples().ceiling(), multiplier, shift, unit(item(metadata, "unittype")));
    }

    private static String item(String metadata, String role) {
        Matcher item =
                Pattern.compile("role=\"" + role + "\"[^<>]{0,200}+>([^<]*+)<").matcher(metadata);
        return item.find() ? item.group(1).strip() : "";
    }

    private double number(String name, String text) {
        try {
            // No height is infinite, so such a mark need only be some number that no cell has.
            return text.matches("(?i)[-+]?(nan|inf.*|1\\.#.*)")
                    ? Double.MAX_VALUE
                    : Double.parseDouble(text.replace(',', '.'));
        } catch (NumberFormatException e) {
            throw Faults.malformed(path, "its " + name + " is " + Faults.quoted(text) + ", which is no number");
        }
    }

    private double unit(String name) {
        double ofKeys = keys.verticalUnit();
        double named = metresIn(name);
        if (Double.isNaN(named) && !name.matches("(?i)|unknown|unspecified|none")) {
            throw Faults.of(
                    path,
                    Codes.UNSUPPORTED,
                    "its values are in " + Faults.quoted(name)
                            + ", which is no known unit of height; if they are heights, name it with gdal_edit.py"
                            + " -units m, or ft.");
        }
        if (Math.abs(named / ofKeys - 1) > 1e-5) {
            throw Faults.of(
                    path,
                    IoCodes.AMBIGUOUS,
                    "its band is in " + Faults.quoted(name)
                            + ", and its system of heights in another unit; correct one with gdal_edit.py -units or"
                            + " -a_srs.");
        }
        return Double.isNaN(ofKeys) ? named : ofKeys;
    }

    /** The metres in a unit as GDAL names it, or NaN. */
    static double metresIn(String unit) {
        return switch (unit.toLowerCase(Locale.ROOT).replaceAll("[ _-]", "")) {
            case "m", "metre", "metres", "meter", "meters" -> 1;
            case "dm", "decimetre", "decimeter" -> 0.1;
            case "cm", "centimetre", "centimetres", "centimeter", "centimeters" -> 0.01;
            case "mm", "millimetre", "millimeter" -> 0.001;
            case "ft", "foot", "feet", "internationalfoot" -> 0.3048;
            case "ussurveyfoot", "ussurveyfeet", "usft", "ftus", "footus" -> 1200.0 / 3937;
            default -> Double.NaN;
        };
    }

    /** Whether it has one plain byte a cell, as a shaded relief has. */
    boolean mayBePicture() {
        return raster.samples().size() == 1 && coding.scale() == 1 && Double.isNaN(coding.unit());
    }

    @Override
    public Path path() {
        return path;
    }

    @Override
    public Lattice lattice() {
        return lattice;
    }

    @Override
    public Optional<ProjectedSystem> system(Function<String, ProjectedSystem> named) {
        GeoKeySystem stated = new GeoKeySystem(keys);
        return stated.text().map(text -> {
            ProjectedSystem system = named.apply(text);
            stated.requireUnit(system.unit());
            return text.startsWith("+") && stated.hasDoubtfulDatum() ? system.withDoubtfulDatum() : system;
        });
    }

    @Override
    public Coding coding() {
        return coding;
    }

    @Override
    public int windowColumns() {
        return raster.windowColumns();
    }

    @Override
    public int windowRows() {
        return raster.windowRows();
    }

    /** GDAL leaves out the blocks that are all void, or all zero if it knows no void. */
    @Override
    public double[] read(Window window) throws IOException {
        return raster.read(window, Double.isNaN(coding.noData()) ? 0 : Double.NaN);
    }
}
