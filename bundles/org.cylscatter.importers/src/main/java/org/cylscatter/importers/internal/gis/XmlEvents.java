package org.cylscatter.importers.internal.gis;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.MissingResourceException;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.cylscatter.importers.internal.text.CodePages;
import org.cylscatter.io.IoCodes;

/** One pass over an XML document, which opens nothing that the document refers to. */
public final class XmlEvents {
    /** Takes the elements, each by its name without a prefix. */
    public interface Handler {
        void start(String element, XMLStreamReader xml, long line);

        /** With the text since the last start of an element, stripped and cut to a limit. */
        void end(String element, String parent, String text);

        /** The limit on the characters of a text. */
        default int mostText() {
            return MAX_TEXT;
        }
    }

    private static final int MAX_TEXT = 16_384;

    private final Path file;
    private final Handler handler;
    private final Deque<String> path = new ArrayDeque<>();
    private final StringBuilder text = new StringBuilder();

    private XmlEvents(Path file, Handler handler) {
        this.file = file;
        this.handler = handler;
    }

    /** A file that is sound Unicode is read as such, since editors leave the declaration as it was. */
    public static Reader open(Path file) throws IOException {
        long size = Files.size(file);
        GisInput.requireSize(file, size);
        Optional<Charset> declared = CodePages.declared(CodePages.start(file));
        return declared.isPresent() && CodePages.isGuessed(file)
                ? new GisInput(file, new InputStreamReader(Files.newInputStream(file), declared.get()), size)
                : GisInput.open(file);
    }

    /** The value of an attribute, or empty. */
    public static String attribute(XMLStreamReader xml, String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (local(xml.getAttributeLocalName(i)).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    public static void read(Path file, Reader document, Handler handler) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        // Real files use prefixes such as gx: without declaring them.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        BufferedReader in = new BufferedReader(document);
        long skippedLines = skipToMarkup(in);
        XmlEvents events = new XmlEvents(file, handler);
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            while (xml.hasNext()) {
                int event = xml.next();
                events.handle(event, xml, skippedLines + xml.getLocation().getLineNumber());
            }
        } catch (XMLStreamException e) {
            throw GisInput.error(
                    file,
                    skippedLines
                            + (e.getLocation() == null ? 1 : e.getLocation().getLineNumber()),
                    IoCodes.MALFORMED_FILE,
                    "the XML is broken ("
                            + GisDraft.printable(String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""))
                            + "); mend it, or save it again.");
        } catch (MissingResourceException e) {
            // The JDK's parser has no text for some faults inside a DOCTYPE.
            throw GisInput.malformed(file, "the XML is broken; mend it, or save it again.");
        }
    }

    /** Passes over a byte-order mark and blanks, which XML forbids before its declaration, and counts their lines. */
    private static int skipToMarkup(BufferedReader in) throws IOException {
        int lines = 0;
        in.mark(1);
        for (int letter = in.read(); letter == '\uFEFF' || Character.isWhitespace(letter); letter = in.read()) {
            lines += letter == '\n' ? 1 : 0;
            in.mark(1);
        }
        in.reset();
        return lines;
    }

    private static String local(String name) {
        return name.substring(name.indexOf(':') + 1);
    }

    private void handle(int event, XMLStreamReader xml, long line) {
        if (event == XMLStreamConstants.DTD) {
            throw GisInput.error(file, line, IoCodes.MALFORMED_FILE, "a DOCTYPE could open other files; delete it.");
        } else if (event == XMLStreamConstants.START_ELEMENT) {
            path.push(local(xml.getLocalName()));
            GisInput.requireDepth(file, line, path.size());
            text.setLength(0);
            handler.start(path.element(), xml, line);
        } else if (event == XMLStreamConstants.END_ELEMENT) {
            String element = path.pop();
            handler.end(
                    element,
                    path.isEmpty() ? "" : path.element(),
                    text.toString().strip());
        } else if (xml.isCharacters() && text.length() < handler.mostText()) {
            String more = text.isEmpty() ? xml.getText().stripLeading() : xml.getText();
            text.append(more, 0, Math.min(more.length(), handler.mostText()));
        }
    }
}
