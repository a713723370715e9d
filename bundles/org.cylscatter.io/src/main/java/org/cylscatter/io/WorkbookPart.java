package org.cylscatter.io;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;

/** One XML file within a workbook, read as a stream with limits on its size and without a DOCTYPE. */
final class WorkbookPart implements Closeable {
    /** Sheets pack some 10 to 30 times, and a run of one byte 1000 times. */
    private static final int MAX_RATIO = 200;

    private static final long SMALL = 1 << 22;
    private static final int MAX_CELL = 1 << 15;

    private final TextReader in;
    private final XMLStreamReader xml;

    WorkbookPart(Path file, ZipFile zip, String name, long maxBytes) throws IOException, XMLStreamException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new ZipException("it lacks " + name);
        }
        long allowed = Math.min(
                maxBytes,
                Math.max(
                        SMALL,
                        MAX_RATIO
                                * Math.min(
                                        entry.getCompressedSize(), file.toFile().length())));
        if (entry.getSize() > allowed) {
            throw new InvalidInputException(Finding.error(
                    IoCodes.TOO_LARGE,
                    file + ": " + name + " unpacks to " + entry.getSize() + " bytes, over the limit of " + allowed
                            + " for it; save the sheet as CSV."));
        }
        // Given bytes, the parser would print a fault of their encoding on standard error.
        in = TextReader.of(ZipEntries.openChecked(zip, entry));
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("http://www.oracle.com/xml/jaxp/properties/maxElementDepth", "64");
        xml = factory.createXMLStreamReader(in);
    }

    /** Moves to the next element of this name, or of any if it is empty; false at the end. */
    boolean find(String name) throws XMLStreamException {
        return findWithin(name, "");
    }

    /** Moves to the next element with one of these names, and returns that; empty at the end. */
    String findAny(String... names) throws XMLStreamException {
        while (find("")) {
            if (List.of(names).contains(xml.getLocalName())) {
                return xml.getLocalName();
            }
        }
        return "";
    }

    /** Moves to the next element of this name; false at the end of the one that contains them. */
    boolean findWithin(String name, String parent) throws XMLStreamException {
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.DTD) {
                throw new XMLStreamException("it has a DOCTYPE, which could pull in other files");
            }
            if (event == XMLStreamConstants.START_ELEMENT && (name.isEmpty() || name.equals(xml.getLocalName()))) {
                return true;
            }
            if (event == XMLStreamConstants.END_ELEMENT && parent.equals(xml.getLocalName())) {
                return false;
            }
        }
        return false;
    }

    /** An attribute of the element, in any namespace; empty if it has none. */
    String attribute(String name) {
        String value = xml.getAttributeValue(null, name);
        return value == null ? "" : value;
    }

    /** The value or text of the cell or shared string that starts here. A formula with no stored result says so. */
    String value() throws XMLStreamException {
        StringBuilder value = new StringBuilder();
        boolean text = "str".equals(attribute("t"));
        boolean formula = false;
        boolean wanted = false;
        boolean phonetic = false;
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
                boolean start = event == XMLStreamConstants.START_ELEMENT;
                String name = xml.getLocalName();
                depth += start ? 1 : -1;
                formula |= "f".equals(name);
                phonetic ^= "rPh".equals(name);
                wanted = start && !phonetic && ("v".equals(name) || "t".equals(name));
            } else if (wanted && (xml.isCharacters() || event == XMLStreamConstants.CDATA)) {
                value.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
                if (value.length() > MAX_CELL) {
                    throw new XMLStreamException("a cell has over " + MAX_CELL + " characters");
                }
            }
        }
        return formula && !text && value.isEmpty() ? "a formula with no saved result" : value.toString();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
