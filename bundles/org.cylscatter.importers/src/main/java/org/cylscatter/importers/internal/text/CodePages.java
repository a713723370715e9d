package org.cylscatter.importers.internal.text;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cylscatter.api.Finding;
import org.cylscatter.importers.ImportCodes;
import org.cylscatter.io.FileErrors;
import org.cylscatter.io.TextReader;
import org.cylscatter.scene.model.Scene;

/** Files in a legacy code page, which their bytes do not reveal. */
public final class CodePages {
    private static final int BLOCK = 1 << 16;
    private static final int MOST_QUOTED = 60;

    private CodePages() {}

    /** A warning if the names of a scene hold letters that had to be guessed. */
    public static Optional<Finding> warning(Path file, Scene scene) {
        return Stream.concat(
                        scene.getStructures().stream().flatMap(each -> Stream.of(each.getId(), each.getDescription())),
                        scene.getTurbineTypes().stream()
                                .flatMap(each -> Stream.of(each.getId(), each.getDescription())))
                .filter(Objects::nonNull)
                .filter(name -> name.chars().anyMatch(letter -> letter > 127))
                .findFirst()
                .filter(name -> name.indexOf('\uFFFD') >= 0 || isUndeclaredText(start(file)) && isGuessed(file))
                .map(name -> Finding.warning(
                        ImportCodes.ENCODING_ASSUMED,
                        file
                                + " has letters that are not UTF-8, and a Western code page was assumed."
                                + " If names such as '"
                                + name.substring(0, Math.min(name.length(), MOST_QUOTED))
                                + "' look wrong, save the file as UTF-8. Numbers are not affected."));
    }

    /** The legacy code page that the start of an XML document declares, if Java knows it. */
    public static Optional<Charset> declared(String start) {
        Matcher name = Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)")
                .matcher(start);
        if (!name.lookingAt() || !Charset.isSupported(name.group(1))) {
            return Optional.empty();
        }
        Charset charset = Charset.forName(name.group(1));
        if (charset.name().contains("UTF") || charset.equals(StandardCharsets.US_ASCII)) {
            return Optional.empty();
        }
        // Windows programs call their code page Latin-1, of which it is a superset.
        return Optional.of(charset.equals(StandardCharsets.ISO_8859_1) ? Charset.forName("windows-1252") : charset);
    }

    public static String start(Path file) {
        try (TextReader text = TextReader.open(file)) {
            return text.start();
        } catch (IOException e) {
            throw FileErrors.unreadable(file, e);
        }
    }

    /** Whether any bytes of a file are no Unicode. */
    public static boolean isGuessed(Path file) {
        try (TextReader text = TextReader.open(file)) {
            char[] letters = new char[BLOCK];
            boolean more = true;
            while (more && !text.hasGuessed()) {
                more = text.read(letters) >= 0;
            }
            return text.hasGuessed();
        } catch (IOException e) {
            throw FileErrors.unreadable(file, e);
        }
    }

    private static boolean isUndeclaredText(String start) {
        return !FileKinds.isBinary(start) && declared(start).isEmpty();
    }
}
