package org.selexor.fleet.format;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.selexor.fleet.table.FleetFileException;
import org.selexor.fleet.table.ReadOptions;
import org.selexor.fleet.table.ReadWarnings;
import org.selexor.fleet.table.Role;
import org.selexor.fleet.table.Table;

/** XML lists and KML. An element's attributes and children are its fields, and children of one name are a list. */
final class XmlFormat implements Format {
    /** The field for the text of an element that has attributes too. */
    private static final String TEXT = "value";

    /** No DTD is read, so there are no entities. */
    static XMLInputFactory factory() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        return factory;
    }

    @Override
    public boolean recognises(Content content) {
        String first = content.firstLine().strip();
        // A Markdown page can begin with a comment or a tag.
        return first.startsWith("<")
                && first.matches("<[?!\\p{L}].*")
                && (first.startsWith("<?xml") || !new MarkdownFormat().recognises(content));
    }

    @Override
    public Table read(Content content, ReadOptions options, ReadWarnings notes) {
        if (content.head().stream()
                .limit(5)
                .anyMatch(line -> line.matches("(?i).*<(!doctype html|html|table)[ >].*"))) {
            throw new FleetFileException("this is a web page. Save its table as xlsx or CSV.");
        }
        var tree = new DocumentTree();
        try {
            XMLStreamReader xml = factory()
                    .createXMLStreamReader(new StringReader(content.text().stripLeading()));
            while (xml.next() != XMLStreamReader.START_ELEMENT) {
                if (xml.getEventType() == XMLStreamReader.DTD && xml.getText().contains("<!ENTITY")) {
                    throw new FleetFileException("it declares XML entities, which are not read.");
                }
            }
            String root = xml.getLocalName();
            if (root.equals("Workbook") || root.equals("document")) {
                throw new FleetFileException(
                        "this is a spreadsheet or a document saved as XML. Save the list as xlsx or CSV.");
            }
            JsonNode document = element(xml, tree, 0);
            while (xml.hasNext()) {
                xml.next();
            }
            if (root.equals("kml")) {
                return RecordFlattener.table("KML", tree, placemarks(document, tree), Map.of(), notes);
            }
            tree.documents.add(asAList(document));
        } catch (XMLStreamException e) {
            throw new FleetFileException(
                    e.getLocation() == null ? 1 : e.getLocation().getLineNumber(),
                    "",
                    "not valid XML: " + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
        }
        return tree.table("XML", options, notes);
    }

    private static JsonNode element(XMLStreamReader xml, DocumentTree tree, int depth) throws XMLStreamException {
        if (depth > DocumentTree.MAX_DEPTH) {
            throw new FleetFileException(xml.getLocation().getLineNumber(), "", "it is nested too deeply.");
        }
        String own = xml.getLocalName();
        ObjectNode object = tree.object(xml.getLocation().getLineNumber());
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            object.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
        }
        var text = new StringBuilder();
        var children = new LinkedHashMap<String, ArrayNode>();
        while (xml.next() != XMLStreamReader.END_ELEMENT) {
            if (xml.isStartElement()) {
                children.computeIfAbsent(xml.getLocalName(), name -> DocumentTree.array())
                        .add(element(xml, tree, depth + 1));
            } else if (xml.isCharacters() || xml.getEventType() == XMLStreamReader.CDATA) {
                text.append(xml.getText());
            }
        }
        if (object.isEmpty() && children.isEmpty()) {
            return TextNode.valueOf(text.toString());
        }
        // <tags><tag>a</tag></tags> is a list, even of one.
        if (object.isEmpty() && children.size() == 1 && children.containsKey(own.replaceFirst("s$", "")) && depth > 0) {
            return children.values().iterator().next();
        }
        children.forEach((name, same) -> object.set(name, same.size() == 1 ? same.get(0) : same));
        return text.toString().isBlank() ? object : object.put(TEXT, text.toString());
    }

    /** Puts a lone machine into an array. In XML, a list of one element looks like a mere wrapper around it. */
    private static JsonNode asAList(JsonNode root) {
        JsonNode inner = root;
        while (inner.isObject() && inner.size() == 1 && inner.iterator().next().isObject()) {
            inner = inner.iterator().next();
        }
        return inner.isObject() && inner.valueStream().noneMatch(JsonNode::isContainerNode)
                ? DocumentTree.array().add(inner)
                : root;
    }

    private static List<JsonNode> placemarks(JsonNode kml, DocumentTree tree) {
        var machines = new ArrayList<JsonNode>();
        for (JsonNode placemark :
                kml.findValues("Placemark").stream().flatMap(XmlFormat::each).toList()) {
            ObjectNode machine = tree.objectAt(placemark);
            Stream.of("id", "name", "description", "address")
                    .filter(placemark::has)
                    .forEach(name -> machine.set(name, placemark.get(name)));
            Stream.of("Data", "SimpleData")
                    .flatMap(name -> placemark.findValues(name).stream())
                    .flatMap(XmlFormat::each)
                    .forEach(data -> machine.set(data.path("name").asText(), data.path(TEXT)));
            String[] position =
                    placemark.findPath("Point").path("coordinates").asText().split(",", -1);
            if (position.length > 1) {
                machine.put(Role.GEOMETRY_LONGITUDE, position[0]).put(Role.GEOMETRY_LATITUDE, position[1]);
            }
            machines.add(machine);
        }
        return machines;
    }

    private static Stream<JsonNode> each(JsonNode oneOrMany) {
        return oneOrMany.isArray() ? oneOrMany.valueStream() : Stream.of(oneOrMany);
    }
}
