package io.queuenet.io.internal.jsim;

import io.queuenet.internal.Range;
import io.queuenet.internal.Text;
import io.queuenet.internal.WarningCode;
import io.queuenet.io.internal.text.Words;
import io.queuenet.io.internal.xml.Element;
import io.queuenet.io.internal.xml.XmlFile;
import io.queuenet.model.Warning;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What all parts of reading a JSIM file share: its classes and nodes, faults and warnings. */
final class Context {
  final XmlFile file;
  final Element sim;
  final List<Element> classes;
  final List<Element> nodes;
  final Map<String, Integer> classIndex;
  final Map<String, Integer> nodeIndex;
  private final Map<Template, Set<String>> namesByWarning = new LinkedHashMap<>();

  private record Template(WarningCode code, String text, boolean ofNodes) {}

  Context(XmlFile file, Element sim) {
    this.file = file;
    this.sim = sim;
    classes = sim.children("userClass");
    nodes = sim.children("node");
    classIndex = index(file, "class ", classes);
    nodeIndex = index(file, "node ", nodes);
    file.throwIfFaulty();
  }

  private static Map<String, Integer> index(XmlFile file, String kind, List<Element> elements) {
    Map<String, Integer> index = new HashMap<>();
    for (Element element : elements) {
      if (index.put(element.name(), index.size()) != null) {
        file.fault(element, kind + Words.quote(element.name()), "is declared twice");
      }
    }
    return index;
  }

  boolean isClosed(int index) {
    return classes.get(index).attribute("type").equals("closed");
  }

  String className(int index) {
    return classes.get(index).name();
  }

  /** Returns the index of a node or a class; an unknown name ends the reading. */
  int find(Map<String, Integer> index, Element at, String name) {
    Integer found = index.get(name);
    if (found == null) {
      throw file.fatal(
          at, Words.quote(name) + " is not declared" + Text.suggestion(name, index.keySet()));
    }
    return found;
  }

  void fault(Element node, Parameter at, String cause) {
    file.fault(at.element(), subject(node), cause);
  }

  void fault(Element node, String cause) {
    file.fault(node, subject(node), cause);
  }

  double number(Element node, Parameter owner, String name, Range range) {
    Parameter part = owner.part(name);
    return file.number(part.element(), subject(node) + ", " + name, part.value(), range);
  }

  double number(Element node, Parameter part) {
    return file.number(part.element(), subject(node) + ", " + part.name(), part.value());
  }

  private static String subject(Element node) {
    return (node.tag().equals("userClass") ? "class " : "node ") + Words.quote(node.name());
  }

  /** Adds a node to the warning whose text has %s in place of the names. */
  void warn(WarningCode code, String template, String node) {
    add(new Template(code, template, true), node);
  }

  void warnOfClass(WarningCode code, String template, String className) {
    add(new Template(code, template, false), className);
  }

  private void add(Template template, String name) {
    namesByWarning.computeIfAbsent(template, unused -> new LinkedHashSet<>()).add(name);
  }

  List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    namesByWarning.forEach(
        (template, found) -> {
          List<String> names = List.copyOf(found);
          String text = template.text().replace("%s", Text.names(names));
          warnings.add(template.code().at(template.ofNodes() ? names : List.of(), text));
        });
    return warnings;
  }
}
