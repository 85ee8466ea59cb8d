package org.ardls.report.xlsx;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLEventFactory;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLEventWriter;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.Attribute;
import javax.xml.stream.events.StartElement;
import javax.xml.stream.events.XMLEvent;

/**
 * The formulas of a workbook, with their saved values. fastexcel writes a formula without its value, which previews and
 * our own reader need. So it writes a 0 in each such cell, and this class then replaces those cells in a copy of the file.
 */
final class Formulas {
    private static final XMLEventFactory EVENTS = XMLEventFactory.newDefaultFactory();

    /**
     * A cell's formula.
     *
     * @param saved a number or a text
     */
    record Formula(String text, Object saved) {}

    /** For each sheet's file within the workbook, the formulas by the address of their cell. */
    private final Map<String, Map<String, Formula>> sheets = new HashMap<>();

    private int count;

    void put(Sheet sheet, int row, int column, Formula formula) {
        sheet.put(row, column, 0);
        sheets.computeIfAbsent(sheet.file, file -> new HashMap<>()).put(Sheet.address(row, column), formula);
        count++;
    }

    int count() {
        return count;
    }

    /** Copies one file of a finished workbook, with its formulas in it. */
    void copy(String file, InputStream content, OutputStream copy) throws IOException {
        Map<String, Formula> formulas = sheets.get(file);
        if (formulas == null) {
            content.transferTo(copy);
            return;
        }
        try {
            Writer text = new BufferedWriter(new OutputStreamWriter(copy, StandardCharsets.UTF_8));
            replace(content, formulas, text);
            text.flush();
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    private static void replace(InputStream sheet, Map<String, Formula> formulas, Writer text)
            throws XMLStreamException {
        XMLEventReader in = XMLInputFactory.newDefaultFactory().createXMLEventReader(sheet);
        XMLEventWriter out = XMLOutputFactory.newDefaultFactory().createXMLEventWriter(text);
        while (in.hasNext()) {
            XMLEvent event = in.nextEvent();
            boolean isCell = event instanceof StartElement start
                    && start.getName().getLocalPart().equals("c");
            Formula formula = isCell ? formulas.get(attribute(event, "r", "")) : null;
            if (formula == null) {
                out.add(event);
                continue;
            }
            String space = event.asStartElement().getName().getNamespaceURI();
            out.add(EVENTS.createStartElement("", space, "c"));
            out.add(EVENTS.createAttribute("r", attribute(event, "r", "")));
            out.add(EVENTS.createAttribute("s", attribute(event, "s", "0")));
            out.add(EVENTS.createAttribute("t", formula.saved() instanceof Number ? "n" : "str"));
            element(out, space, "f", formula.text());
            element(out, space, "v", Sheet.escape(formula.saved().toString()));
            while (!(in.peek().isEndElement()
                    && in.peek().asEndElement().getName().getLocalPart().equals("c"))) {
                in.nextEvent();
            }
        }
        out.flush();
    }

    private static String attribute(XMLEvent element, String name, String absent) {
        Attribute found = element.asStartElement().getAttributeByName(new QName(name));
        return found == null ? absent : found.getValue();
    }

    private static void element(XMLEventWriter out, String space, String name, String content)
            throws XMLStreamException {
        out.add(EVENTS.createStartElement("", space, name));
        out.add(EVENTS.createCharacters(content));
        out.add(EVENTS.createEndElement("", space, name));
    }
}
