package org.ardls.read.grid;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.ardls.read.Interruption;
import org.ardls.read.Limits;
import org.jspecify.annotations.Nullable;

/** Walks the elements of an XML part by their local names. It resolves no entity, and so opens no other file. */
final class XmlCursor {
    /** Far deeper than any spreadsheet nests its elements. */
    private static final int DEEPEST = 200;

    private final XMLStreamReader xml;
    private final Interruption interruption;
    private int depth;

    XmlCursor(InputStream in, Interruption interruption) throws IOException {
        this.interruption = interruption;
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            xml = factory.createXMLStreamReader(in);
        } catch (XMLStreamException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** The depth of the current element; 0 before the first. */
    int depth() {
        return depth;
    }

    /** Moves to the next element inside the one at this depth, at any level. False at that element's end. */
    boolean nextWithin(int outer) throws IOException {
        return nextWithin(outer, null);
    }

    /** The same, adding the text that it passes. */
    boolean nextWithin(int outer, @Nullable StringBuilder passed) throws IOException {
        try {
            while (depth >= outer && xml.hasNext()) {
                interruption.check(1);
                int event = xml.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    if (++depth > DEEPEST) {
                        throw new IOException("its elements are nested too deeply");
                    }
                    return true;
                } else if (event == XMLStreamConstants.END_ELEMENT) {
                    depth--;
                } else if (passed != null && xml.hasText() && event != XMLStreamConstants.COMMENT) {
                    passed.append(passed.length() > Limits.MAX_CELL_TEXT ? "" : xml.getText());
                }
            }
            return false;
        } catch (XMLStreamException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    String name() {
        return xml.getLocalName();
    }

    /** The value of the current element's first attribute of this local name; empty if it has none. */
    String attribute(String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    /** An attribute as a whole number. */
    int number(String name, int absent) {
        String value = attribute(name);
        return value.isEmpty() ? absent : Integer.parseInt(value.strip());
    }

    /** Whether an attribute is there and true. */
    boolean isSet(String name) {
        String value = attribute(name);
        return value.equals("1") || value.equals("true");
    }

    /** All text inside the current element, which it leaves. */
    String text() throws IOException {
        StringBuilder text = new StringBuilder();
        int outer = depth;
        while (nextWithin(outer, text)) {
            // only the text counts
        }
        return text.toString();
    }

    /** Leaves the current element. */
    void skip() throws IOException {
        int outer = depth;
        while (nextWithin(outer)) {
            // nothing in it counts
        }
    }
}
