package org.selexor.fleet.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.toMap;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.selexor.fleet.table.FleetFileException;

/** The parts of an xlsx file's zip. It checks them before the sheets are read, and finds the merged cells. */
final class Workbook {
    private static final int MAX_PARTS = 10_000;
    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3}\\d{1,7}):([A-Z]{1,3}\\d{1,7})");

    private final Map<String, byte[]> parts = new HashMap<>();

    /** The sizes that a zip declares may be false, so each part is unpacked and measured. */
    Workbook(byte[] bytes) throws IOException {
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            int room = Formats.MAX_BYTES;
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream part = zip.getInputStream(entry)) {
                    byte[] unpacked = part.readNBytes(room + 1);
                    room -= unpacked.length;
                    if (room < 0 || parts.size() >= MAX_PARTS) {
                        throw new FleetFileException(Decoding.TOO_LARGE);
                    }
                    parts.put(entry.getName(), unpacked);
                }
            }
        }
        if (!parts.containsKey("xl/workbook.xml")) {
            throw new FleetFileException("this is " + otherKind());
        }
        parts.forEach((name, part) -> {
            if (name.matches(".*\\.(xml|rels)")
                    && new String(part, 0, Math.min(part.length, 4096), ISO_8859_1)
                            .replace("\0", "")
                            .contains("<!DOCTYPE")) {
                throw new FleetFileException(
                        "its part " + FleetFileException.quoted(name) + " has a DOCTYPE, which no spreadsheet writes.");
            }
        });
    }

    private String otherKind() {
        String save = " Save the list as xlsx or CSV.";
        if (parts.containsKey("content.xml")) {
            return "an OpenDocument file." + save;
        } else if (parts.containsKey("xl/workbook.bin")) {
            return "an xlsb workbook." + save;
        } else if (parts.containsKey("word/document.xml")) {
            return "a Word document." + save;
        } else if (parts.containsKey("Index/Document.iwa")) {
            return "a Numbers file." + save;
        }
        return parts.containsKey("doc.kml")
                ? "a KMZ file. Unpack its doc.kml first."
                : "a zip archive. Unpack it first.";
    }

    List<CellRangeAddress> mergedCells(String sheetId) throws XMLStreamException {
        var ranges = new ArrayList<CellRangeAddress>();
        for (Map<String, String> relation : elements("xl/_rels/workbook.xml.rels", "Relationship")) {
            String target = relation.getOrDefault("Target", "");
            if (sheetId.equals(relation.get("Id"))) {
                elements(target.startsWith("/") ? target.substring(1) : "xl/" + target, "mergeCell").stream()
                        .map(merged -> merged.getOrDefault("ref", ""))
                        .filter(RANGE.asMatchPredicate())
                        .forEach(range -> ranges.add(CellRangeAddress.valueOf(range)));
            }
        }
        return ranges;
    }

    /** The attributes of each element of that name. */
    private List<Map<String, String>> elements(String part, String name) throws XMLStreamException {
        var found = new ArrayList<Map<String, String>>();
        byte[] bytes = parts.get(part);
        if (bytes == null) {
            return found;
        }
        XMLStreamReader xml = XmlFormat.factory().createXMLStreamReader(new ByteArrayInputStream(bytes));
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamReader.START_ELEMENT
                    && xml.getLocalName().equals(name)) {
                found.add(IntStream.range(0, xml.getAttributeCount())
                        .boxed()
                        .collect(toMap(xml::getAttributeLocalName, xml::getAttributeValue, (first, later) -> first)));
            }
        }
        return found;
    }
}
