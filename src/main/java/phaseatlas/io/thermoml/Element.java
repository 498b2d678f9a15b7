package phaseatlas.io.thermoml;

import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import phaseatlas.io.Names;

/** An element of XML, known by its local name. ThermoML has nothing in attributes. */
record Element(String name, String text, List<Element> children) {
    /** ThermoML nests about ten deep. */
    private static final int MAX_DEPTH = 32;

    private static final Element NONE = new Element("", "", List.of());

    /** Reads from an element's start to its end. */
    static Element read(XMLStreamReader xml, int depth) throws XMLStreamException {
        if (depth > MAX_DEPTH) {
            throw new XMLStreamException("elements nest more than " + MAX_DEPTH + " deep", xml.getLocation());
        }
        String name = xml.getLocalName();
        StringBuilder text = new StringBuilder();
        List<Element> children = new ArrayList<>();
        while (xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (xml.isStartElement()) {
                children.add(read(xml, depth + 1));
            } else if (xml.isCharacters()) {
                text.append(xml.getText());
            } else if (xml.getEventType() == XMLStreamConstants.ENTITY_REFERENCE) {
                throw new XMLStreamException(
                        "the entity " + xml.getLocalName() + " is not resolved", xml.getLocation());
            }
        }
        return new Element(
                name,
                children.isEmpty() ? Names.trim(text.toString().replaceAll("\\s+", " ")) : "",
                List.copyOf(children));
    }

    List<Element> all(String child) {
        return children.stream().filter(each -> each.name.equals(child)).toList();
    }

    /** The first child of that name, or an empty element. */
    Element child(String child) {
        return children.stream()
                .filter(each -> each.name.equals(child))
                .findFirst()
                .orElse(NONE);
    }

    /** The text of the first element of that name at any depth, or nothing. */
    String find(String descendant) {
        return name.equals(descendant)
                ? text
                : children.stream()
                        .map(each -> each.find(descendant))
                        .filter(found -> !found.isEmpty())
                        .findFirst()
                        .orElse("");
    }
}
