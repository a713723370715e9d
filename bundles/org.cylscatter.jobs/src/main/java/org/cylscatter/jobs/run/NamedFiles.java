package org.cylscatter.jobs.run;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cylscatter.io.FileErrors;
import org.cylscatter.io.TextReader;
import org.eclipse.emf.common.util.URI;

/**
 * Finds the files that inputs name, so that a report can give their checksums. It goes by the look of the text, and may
 * find a file that the import has no need to read.
 */
public final class NamedFiles {
    private static final long MOST_BYTES = 100_000_000;
    private static final int MOST_FILES = 2000;

    private static final String YAML_VALUE =
            "[ \\t\\xA0]++(?:\"([^\"\\r\\n]++)\"|'([^'\\r\\n]++)'|([^#,\\]}\\r\\n]++))";
    private static final Pattern INCLUDE = Pattern.compile("!include" + YAML_VALUE);
    private static final Pattern LIBRARY = Pattern.compile("turbine_library_path:" + YAML_VALUE);
    private static final Pattern METAMODEL = Pattern.compile("(?m)^[ \\t]*+metamodel[ \\t]*+=([^#\\r\\n]++)");
    private static final Pattern XMI_REFERENCE = Pattern.compile("[\" ]([^\\s\"#]{1,255}+)#");
    private static final Pattern COMMENT = Pattern.compile("(?m)(?:^|[ \\t])#.*+");

    private NamedFiles() {}

    /** These files and all that they name, in turn. */
    public static List<Path> withAllNamed(List<Path> inputs) {
        List<Path> files = new ArrayList<>(inputs);
        Set<Path> seen = new HashSet<>();
        for (Path input : inputs) {
            seen.add(real(input));
        }
        for (int i = 0; i < files.size() && files.size() < MOST_FILES; i++) {
            for (Path named : namedBy(files.get(i))) {
                if (seen.add(real(named))) {
                    files.add(named);
                }
            }
        }
        return files;
    }

    private static Path real(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            throw FileErrors.unreadable(file, e);
        }
    }

    private static List<Path> namedBy(Path file) {
        String own = String.valueOf(file.getFileName());
        if (own.toLowerCase(Locale.ROOT).endsWith(".shp")) {
            return existing(
                    file,
                    Stream.of("shx", "dbf", "prj", "cpg", "SHX", "DBF", "PRJ", "CPG")
                            .map(part -> own.substring(0, own.length() - part.length()) + part));
        }
        if (file.toFile().length() > MOST_BYTES) {
            return List.of();
        }
        try (TextReader reader = TextReader.open(file)) {
            StringWriter whole = new StringWriter();
            reader.transferTo(whole);
            String text = whole.toString();
            if (text.stripLeading().startsWith("<")) {
                return existing(file, names(XMI_REFERENCE, text).map(name -> URI.decode(name)));
            }
            String code = text.indexOf('#') < 0 ? text : COMMENT.matcher(text).replaceAll("");
            Stream<String> metamodel = code.contains("metamodel") ? names(METAMODEL, code) : Stream.empty();
            // netCDF holds the wind, not the structures, and is never read.
            Stream<String> included = names(INCLUDE, code).filter(name -> !name.endsWith(".nc"));
            return existing(file, Stream.of(metamodel, included, library(code)).flatMap(names -> names));
        } catch (IOException e) {
            throw FileErrors.unreadable(file, e);
        }
    }

    /** FLORIS takes a turbine from the file of its name in a folder. */
    private static Stream<String> library(String code) {
        return names(LIBRARY, code).limit(1).flatMap(folder -> Pattern.compile("\\b\\w[\\w.-]*+(?!:)")
                .matcher(code)
                .results()
                .map(word -> folder + "/" + word.group().replaceFirst("\\.yaml$", "") + ".yaml"));
    }

    private static Stream<String> names(Pattern pattern, String text) {
        return pattern.matcher(text).results().flatMap(match -> IntStream.rangeClosed(1, match.groupCount())
                .mapToObj(match::group)
                .filter(Objects::nonNull)
                .map(String::strip));
    }

    private static List<Path> existing(Path file, Stream<String> names) {
        return names.distinct()
                .map(name -> name.replace('\\', '/'))
                .filter(name -> !name.startsWith("//"))
                .flatMap(name -> beside(file, name).stream())
                // The system's own pseudo-files claim to be empty, and some never end.
                .filter(named -> Files.isRegularFile(named)
                        && Files.isReadable(named)
                        && named.toFile().length() > 0)
                .toList();
    }

    private static Optional<Path> beside(Path file, String name) {
        try {
            return Optional.of(file.resolveSibling(name));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
