package io.queuenet.io.internal.xml;

import io.queuenet.io.internal.text.Faults;
import io.queuenet.io.internal.text.Limits;
import io.queuenet.io.internal.text.Source;
import io.queuenet.io.internal.text.Words;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Parses XML into a tree. A document type is refused, so no entity is ever fetched or expanded. */
final class XmlParser {
  /** Saved answers and layout: often most of a file, and never needed. */
  private static final Set<String> LEFT_OUT = Set.of("solutions", "results", "jmodel", "measure");

  private static final String NO_DOCTYPE = "has a DOCTYPE, which is refused as unsafe; remove it";

  private final Source source;
  private final Faults faults;
  private long room = Limits.itemsInHeap();
  private int blankLines;

  XmlParser(Source source, Faults faults) {
    this.source = source;
    this.faults = faults;
  }

  Element parse() throws IOException {
    source.requireAtMost(Limits.XML_BYTES, " for XML; use JSON or CSV");
    String head = source.head();
    if (head.isBlank()) {
      throw faults.fatal(0, "is empty");
    }
    if (head.contains("<!DOCTYPE")) {
      throw faults.fatal(0, NO_DOCTYPE);
    }
    // XML allows nothing before its declaration, but pasting a file often leaves blank lines.
    int blank = head.length() - head.stripLeading().length();
    blankLines = (int) head.chars().limit(blank).filter(c -> c == '\n').count();
    try (Reader in = source.open()) {
      in.skip(blank);
      return parseDocument(factory().createXMLStreamReader(in));
    } catch (XMLStreamException e) {
      int line = e.getLocation() == null ? 0 : e.getLocation().getLineNumber() + blankLines;
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*?Message: ", "");
      throw faults.fatal(line, "not valid XML: " + cause);
    }
  }

  private static XMLInputFactory factory() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    // Newer JDKs count every &amp; against these; with no DTD there is no other entity to limit.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    return factory;
  }

  private Element parseDocument(XMLStreamReader xml) throws XMLStreamException {
    while (xml.next() != XMLStreamConstants.START_ELEMENT) {
      if (xml.getEventType() == XMLStreamConstants.DTD) {
        throw faults.fatal(0, NO_DOCTYPE);
      }
    }
    Element root = parseElement(xml, 1, true);
    while (xml.hasNext()) {
      xml.next();
    }
    return root;
  }

  private Element parseElement(XMLStreamReader xml, int depth, boolean wanted)
      throws XMLStreamException {
    int line = xml.getLocation().getLineNumber() + blankLines;
    if (depth > Limits.NESTING) {
      throw Limits.nesting(source.name(), line);
    }
    if (wanted && --room < 0) {
      throw Limits.memory(source.name());
    }
    String tag = xml.getLocalName();
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; wanted && i < xml.getAttributeCount(); i++) {
      attributes.put(xml.getAttributeLocalName(i), Words.name(xml.getAttributeValue(i)));
    }
    List<Element> children = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    while (xml.next() != XMLStreamConstants.END_ELEMENT) {
      if (xml.isStartElement()) {
        boolean keep = wanted && !LEFT_OUT.contains(xml.getLocalName());
        Element child = parseElement(xml, depth + 1, keep);
        if (keep) {
          children.add(child);
        }
      } else if (wanted && xml.isCharacters()) {
        text.append(xml.getText());
      }
    }
    return new Element(
        tag, Map.copyOf(attributes), List.copyOf(children), Words.name(text.toString()), line);
  }
}
