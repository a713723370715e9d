package org.cylscatter.importers.internal.yaml;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.io.FileErrors;
import org.cylscatter.io.IoCodes;
import org.cylscatter.io.TextReader;
import org.cylscatter.yaml.YamlParser;

/** One YAML file of an import, and the way from it to the files that it includes. */
final class YamlFile {
    private static final int MAX_LETTERS = 16_000_000;
    private static final long MAX_VALUES = 3_000_000;
    private static final int MAX_FILES = 1000;
    private static final int MAX_DEPTH = 16;

    /** A scheme or a network share; one letter and a colon is a Windows drive. */
    private static final Pattern REMOTE = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]+:|[/\\\\]{2}");

    /** What the files of one import share, so that the limits hold for all of them together. */
    private static final class Shared {
        private final Map<Path, YamlNode> roots = new HashMap<>();
        private int letters;
        private long parsed;
        private long used;
    }

    private final Path path;
    private final List<Path> chain;
    private final Shared shared;

    private YamlFile(Path path, List<Path> chain, Shared shared) {
        this.path = path;
        this.chain = chain;
        this.shared = shared;
    }

    /** The top of a file. What it includes is read only when asked for. */
    static YamlNode read(Path path) {
        try {
            return new YamlFile(path, List.of(path.toRealPath()), new Shared()).parse();
        } catch (IOException e) {
            throw FileErrors.unreadable(path, e);
        }
    }

    Path path() {
        return path;
    }

    /** The place that a name in this file stands for, which is on no network. */
    Path locate(String name, YamlNode at) {
        if (REMOTE.matcher(name).lookingAt()) {
            throw refusal(at, name, "nothing is fetched from a network. Save the file and give its path.");
        }
        try {
            return path.resolveSibling(name.replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw refusal(at, name, "that is no file name; correct it.");
        }
    }

    /** The top of a file that this one names. */
    YamlNode include(String name, YamlNode at) {
        Path target = locate(name, at);
        if (!Files.exists(target)) {
            throw refusal(at, name, "there is no " + target + ". Put the file there, or correct the path.");
        }
        try {
            // The system's own pseudo-files claim to be empty, and some never end.
            if (!Files.isRegularFile(target) || Files.size(target) == 0 || name.endsWith(".nc")) {
                throw refusal(at, name, "it is empty, a folder, a device, a pipe or netCDF. Name a YAML file.");
            }
            Path real = target.toRealPath();
            if (chain.contains(real)) {
                throw at.error(
                        IoCodes.MALFORMED_FILE, "'" + name + "' includes itself in a loop; remove one !include.");
            }
            YamlNode root = shared.roots.get(real);
            if (root == null) {
                if (chain.size() > MAX_DEPTH || shared.roots.size() >= MAX_FILES) {
                    throw at.error(
                            IoCodes.TOO_LARGE,
                            "'" + name + "' is past the limit of " + MAX_FILES + " included files, " + MAX_DEPTH
                                    + " deep; join some of them.");
                }
                List<Path> longer = new ArrayList<>(chain);
                longer.add(real);
                root = new YamlFile(target, longer, shared).parse();
                shared.roots.put(real, root);
            }
            return root;
        } catch (IOException e) {
            throw FileErrors.unreadable(target, e);
        }
    }

    /** Counts values as they are parsed, and an alias as all that it stands for. */
    void countParsed(long values, int line) {
        shared.parsed += values;
        limit(shared.parsed, line);
    }

    /** Counts values as they are used, since a file that is parsed once may be included many times. */
    void countUsed(long values, int line) {
        shared.used += values;
        limit(shared.used, line);
    }

    private void limit(long values, int line) {
        if (values > MAX_VALUES) {
            throw error(
                    line,
                    IoCodes.TOO_LARGE,
                    "with its aliases and includes written out, the input is past the limit of 3 million values;"
                            + " remove what describes no structure.");
        }
    }

    InvalidInputException error(long line, String code, String problem) {
        return new InvalidInputException(Finding.error(code, path + ", line " + line + ": " + problem));
    }

    private YamlNode parse() throws IOException {
        StringBuilder text = new StringBuilder();
        try (TextReader reader = TextReader.open(path)) {
            char[] block = new char[1 << 16];
            for (int count = reader.read(block); count >= 0; count = reader.read(block)) {
                shared.letters += count;
                if (shared.letters > MAX_LETTERS) {
                    throw new InvalidInputException(Finding.error(
                            IoCodes.TOO_LARGE,
                            path + " is past the limit of 16 million characters for a YAML file and its includes;"
                                    + " remove what describes no structure."));
                }
                text.append(block, 0, count);
            }
        }
        return YamlParser.parse(PastedYaml.clean(text.toString()), new ImportDialect(this))
                .resolved();
    }

    private static InvalidInputException refusal(YamlNode at, String name, String reason) {
        return at.error(IoCodes.UNREADABLE_FILE, "cannot include '" + name + "': " + reason);
    }
}
