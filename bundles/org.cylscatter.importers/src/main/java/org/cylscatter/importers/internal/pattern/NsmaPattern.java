package org.cylscatter.importers.internal.pattern;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.cylscatter.api.AntennaPattern;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Polarization;
import org.cylscatter.importers.internal.gis.GisInput;
import org.cylscatter.io.IoCodes;
import org.jspecify.annotations.Nullable;

/**
 * The format of NSMA WG16.99.050: lines of {@code KEY:,value}, and cuts for any number of frequencies and
 * polarisations. Elevations count upwards, and cross-polar cuts are passed over.
 */
final class NsmaPattern {
    /** A cut as the file has it, with its rows of angle and value. */
    private record Block(double hertz, String plane, String polarization, List<double[]> rows) {
        boolean isCopolar() {
            String[] parts = polarization.split("/", -1);
            return parts.length != 2 || parts[0].strip().equals(parts[1].strip());
        }
    }

    private final Path file;
    private final Map<String, String> keys = new HashMap<>();
    private final List<Block> blocks = new ArrayList<>();
    private final List<double[]> rows = new ArrayList<>();
    private double hertz = Double.NaN;
    private double gain = Double.NaN;
    private double count = Double.NaN;

    NsmaPattern(Path file) {
        this.file = file;
    }

    AntennaPattern read(List<String> lines, double frequency, @Nullable Polarization polarization) {
        for (int at = 0; at < lines.size(); at++) {
            String line = lines.get(at).replaceFirst("!.*", "").strip();
            int colon = line.indexOf(':');
            if (colon >= 0) {
                endBlock(at);
                readKey(
                        at,
                        line.substring(0, colon).strip().toUpperCase(Locale.ROOT),
                        line.substring(colon + 1).replaceAll("^[\\s,]++|,$", ""));
            } else if (keys.containsKey("PATCUT") && !keys.containsKey("ENDFIL") && !line.isEmpty()) {
                String[] cells = line.split(",", -1);
                rows.add(new double[] {
                    PatternFiles.number(file, at, cells[0]),
                    PatternFiles.number(file, at, cells.length > 1 ? cells[1] : "")
                });
            }
        }
        endBlock(lines.size() - 1);
        if (!keys.containsKey("ENDFIL")) {
            throw GisInput.malformed(
                    file, "it does not end with ENDFIL:,EOF, and may be cut short; copy the whole file again.");
        }
        List<Block> chosen = ofPolarization(nearest(frequency), polarization);
        return MakersCuts.pattern(
                file,
                cut(chosen, Set.of("AZ", "H")),
                cut(chosen, Set.of("EL", "V")),
                measured(chosen.get(0), frequency),
                frequency);
    }

    private void readKey(int line, String key, String value) {
        keys.put(key, value.strip().toUpperCase(Locale.ROOT));
        if ("PATFRE".equals(key)) {
            hertz = value.matches("[\\d.]++") ? 1e6 * PatternFiles.number(file, line, value) : Double.NaN;
        } else if ("MDGAIN".equals(key)) {
            gain = PatternFiles.number(file, line, value);
        } else if ("NUPOIN".equals(key)) {
            count = PatternFiles.number(file, line, value);
        }
    }

    private void endBlock(int line) {
        if (!rows.isEmpty()) {
            if (!Double.isNaN(count) && count != rows.size()) {
                throw PatternFiles.error(
                        file,
                        line,
                        IoCodes.MALFORMED_FILE,
                        "the cut above has " + rows.size() + " rows, and NUPOIN says " + (long) count
                                + "; mend one of them.");
            }
            blocks.add(new Block(
                    hertz, keys.getOrDefault("PATCUT", ""), keys.getOrDefault("POLARI", ""), List.copyOf(rows)));
            rows.clear();
            count = Double.NaN;
        }
    }

    /** The co-polar cuts of the frequency that is nearest to the one wanted. */
    private List<Block> nearest(double frequency) {
        List<Block> usable = blocks.stream()
                .filter(block ->
                        block.isCopolar() && Set.of("AZ", "H", "EL", "V").contains(block.plane()))
                .toList();
        double best = usable.stream()
                .map(Block::hertz)
                .min(Comparator.comparingDouble(each -> Math.abs(each - frequency)))
                .orElseThrow(() -> GisInput.malformed(
                        file,
                        "it has no co-polar cut in AZ, EL, H or V; give a table of azimuth, elevation and gain."));
        List<Block> near = usable.stream()
                .filter(block -> Double.compare(block.hertz(), best) == 0)
                .toList();
        if (Double.isNaN(frequency) && near.size() < usable.size()) {
            throw ambiguous("it has cuts of several frequencies; say which is wanted.");
        }
        return near;
    }

    private List<Block> ofPolarization(List<Block> cuts, @Nullable Polarization wanted) {
        Set<String> present = cuts.stream().map(Block::polarization).collect(Collectors.toCollection(TreeSet::new));
        String name = wanted == null ? "" : wanted.name() + "/" + wanted.name();
        if (present.contains(name)) {
            return cuts.stream()
                    .filter(block -> block.polarization().equals(name))
                    .toList();
        }
        if (present.size() > 1) {
            throw ambiguous("it has cuts of the polarisations " + GisInput.quote(String.join(", ", present))
                    + "; keep those of one.");
        }
        return cuts;
    }

    /** The frequency wanted if it lies in the antenna's band, and else that of the cut. */
    private double measured(Block block, double frequency) {
        String low = keys.getOrDefault("LOWFRQ", "");
        String high = keys.getOrDefault("HGHFRQ", "");
        String number = "\\d++(\\.\\d*+)?";
        boolean inBand = low.matches(number)
                && high.matches(number)
                && frequency >= 1e6 * Double.parseDouble(low)
                && frequency <= 1e6 * Double.parseDouble(high);
        return inBand ? frequency : block.hertz();
    }

    private Cut cut(List<Block> chosen, Set<String> planes) {
        List<Block> found =
                chosen.stream().filter(block -> planes.contains(block.plane())).toList();
        if (found.size() > 1) {
            throw ambiguous("it has " + found.size() + " cuts in the plane "
                    + found.get(0).plane() + "; keep one.");
        }
        DoubleUnaryOperator dbi = toDbi();
        Cut cut = new Cut();
        found.forEach(block -> block.rows().forEach(row -> cut.put(row[0], dbi.applyAsDouble(row[1]))));
        if (!cut.isEmpty() && keys.getOrDefault("GUNITS", "").endsWith("DBR") && cut.peak() > dbi.applyAsDouble(1)) {
            throw GisInput.malformed(
                    file,
                    "GUNITS says that its cuts are relative to the peak, but they rise above 0 dB; mend GUNITS or"
                            + " their sign.");
        }
        return cut;
    }

    /** GUNITS names the unit of the peak gain, and then that of the cuts. */
    private DoubleUnaryOperator toDbi() {
        String units = keys.getOrDefault("GUNITS", "").replace(" ", "");
        if (!units.matches("DB[ID]/(DB[IDR]|LIN)")) {
            throw GisInput.malformed(
                    file,
                    "GUNITS is " + GisInput.quote(units) + "; write DBI or DBD, a slash, and DBR, DBI, DBD or LIN.");
        }
        if (units.endsWith("/DBI") || units.endsWith("/DBD")) {
            return value -> value + (units.endsWith("D") ? Cut.DIPOLE : 0);
        }
        double peak = gain + (units.startsWith("DBD") ? Cut.DIPOLE : 0);
        if (Double.isNaN(peak)) {
            throw GisInput.malformed(file, "its cuts are relative, and it has no MDGAIN; add the peak gain.");
        }
        // A null is kept finite, so that decibels can be interpolated.
        return units.endsWith("DBR")
                ? value -> peak + value
                : value -> peak + 20 * Math.log10(Math.max(1e-5, Math.abs(value)));
    }

    private InvalidInputException ambiguous(String problem) {
        return new InvalidInputException(Finding.error(IoCodes.AMBIGUOUS, file + ": " + problem));
    }
}
