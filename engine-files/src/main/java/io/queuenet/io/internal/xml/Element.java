package io.queuenet.io.internal.xml;

import java.util.List;
import java.util.Map;

/** An XML element. Whatever is asked of it and missing comes back empty. */
public record Element(
    String tag, Map<String, String> attributes, List<Element> children, String text, int line) {

  public String attribute(String name) {
    return attributes.getOrDefault(name, "");
  }

  public String name() {
    return attribute("name");
  }

  public boolean exists() {
    return !tag.isEmpty();
  }

  public List<Element> children(String childTag) {
    return children.stream().filter(child -> child.tag.equals(childTag)).toList();
  }

  /** Returns the first child with this tag, or an empty element on this one's line. */
  public Element child(String childTag) {
    for (Element child : children) {
      if (child.tag.equals(childTag)) {
        return child;
      }
    }
    return missing();
  }

  /** Returns the stand-in for a child that is not there. */
  public Element missing() {
    return new Element("", Map.of(), List.of(), "", line);
  }
}
