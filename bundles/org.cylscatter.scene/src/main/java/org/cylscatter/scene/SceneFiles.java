package org.cylscatter.scene;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.io.AtomicFile;
import org.cylscatter.io.FileErrors;
import org.cylscatter.io.IoCodes;
import org.cylscatter.scene.model.Scene;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/**
 * Loads and saves {@code .scene} files. They are plain XMI, which any EMF tool with the model can open too. Threads may
 * do so at once, each with its own scene.
 */
public final class SceneFiles {
    /** What the XML namespace of every version of the format starts with; the version's number follows. */
    public static final String NAMESPACE_PREFIX = "urn:cylscatter:scene:";

    private SceneFiles() {}

    /**
     * Reads a valid scene, whose objects have their {@link SourceLines}. No other file is opened.
     *
     * @throws InvalidInputException with all that is unknown, illegal or invalid in it, if its format is newer, or
     *     if it cannot be read
     */
    public static Scene load(Path file) {
        SceneFindings report = new SceneFindings();
        SceneHandler handler = new SceneHandler(file, report);
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            parser(handler).parse(source(in), handler);
        } catch (IOException e) {
            throw FileErrors.unreadable(file, e);
        } catch (SAXException e) {
            String line = e instanceof SAXParseException at ? ", line " + at.getLineNumber() : "";
            throw new InvalidInputException(Finding.error(
                    IoCodes.MALFORMED_FILE, file + line + ": the XML is broken; mend it there. " + e.getMessage()));
        }
        SceneValidator.requireNoErrors(SceneValidator.validate(handler.scene(), report));
        return handler.scene();
    }

    /**
     * Writes a scene in UTF-8, one object to a line. The file appears whole or not at all; the scene is not changed.
     *
     * @throws InvalidInputException if the scene is not valid, or the file cannot be created under this name
     * @throws java.io.UncheckedIOException if writing fails, as on a full disk
     */
    public static void save(Scene scene, Path file) {
        SceneValidator.requireValid(scene);
        AtomicFile.write(file, out -> SceneWriter.write(scene, out));
    }

    /** An editor that saves as UTF-16 leaves the XML declaration as it was, so the byte-order mark overrules it. */
    private static InputSource source(InputStream in) throws IOException {
        in.mark(1);
        int first = in.read();
        in.reset();
        return first == 0xFF || first == 0xFE
                ? new InputSource(new InputStreamReader(in, StandardCharsets.UTF_16))
                : new InputSource(in);
    }

    private static SAXParser parser(SceneHandler handler) {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setNamespaceAware(true);
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            // The handler refuses a DOCTYPE as it opens, before any entity can be declared.
            parser.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
            return parser;
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("The JDK's XML parser cannot be made safe.", e);
        }
    }
}
