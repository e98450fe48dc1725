package org.selexor.seattle.xmlrpc;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.selexor.seattle.SeattleException;

/** An XML element, read with no DTD, no entities of the sender's own and a limit on depth. */
record Element(String name, String text, List<Element> children) {
    private static final int MAX_DEPTH = 64;

    static Element parse(byte[] xml) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            XMLStreamReader reader = factory.createXMLStreamReader(new ByteArrayInputStream(xml));
            reader.nextTag(); // Throws at a DOCTYPE.
            return read(reader, 0);
        } catch (XMLStreamException e) {
            throw new SeattleException("Not XML-RPC: the XML is broken or has a DOCTYPE", e);
        }
    }

    private static Element read(XMLStreamReader reader, int depth) throws XMLStreamException {
        if (depth > MAX_DEPTH) {
            throw new SeattleException("Not XML-RPC: nested more than " + MAX_DEPTH + " deep");
        }
        String name = reader.getLocalName();
        var text = new StringBuilder();
        var children = new ArrayList<Element>();
        while (reader.next() != XMLStreamConstants.END_ELEMENT) {
            if (reader.isStartElement()) {
                children.add(read(reader, depth + 1));
            } else if (reader.isCharacters()) {
                text.append(reader.getText());
            }
        }
        return new Element(name, text.toString(), children);
    }

    Optional<Element> find(String childName) {
        return children.stream().filter(child -> child.name.equals(childName)).findFirst();
    }

    Element child(String childName) {
        return find(childName).orElseThrow(() -> new SeattleException("Not XML-RPC: <" + childName + "> is missing"));
    }
}
