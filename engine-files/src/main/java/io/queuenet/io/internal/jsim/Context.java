package io.queuenet.io.internal.jsim;

import io.queuenet.internal.Range;
import io.queuenet.internal.Text;
import io.queuenet.internal.WarningCode;
import io.queuenet.io.internal.text.Words;
import io.queuenet.io.internal.xml.Element;
import io.queuenet.io.internal.xml.XmlFile;
import io.queuenet.model.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What all parts of reading a JSIM file share: its classes and nodes, faults and warnings. */
final class Context {
  /** Generated files round their probabilities to a dozen digits. */
  private static final double SILENT_ROUNDING = 1e-9;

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

  String nodeName(State state) {
    return nodes.get(state.node()).name();
  }

  /** Returns a class's priority as JSIM has it: the larger goes first. */
  int priority(int index) {
    Element owner = classes.get(index);
    String given = owner.attribute("priority");
    return given.isEmpty()
        ? 0
        : (int) file.number(owner, subject(owner) + ", priority", given, Range.COUNT);
  }

  List<Parameter> byClass(Parameter array) {
    return Arrays.asList(array.byClass(classIndex));
  }

  /** Reads a list of classes beside a list of counts, and leaves out the zeros. */
  Map<Integer, Integer> countsByClass(Element node, Parameter owner) {
    List<Parameter> names = owner.part("Classes").parts();
    Map<Integer, Integer> counts = new LinkedHashMap<>();
    for (int at = 0; at < names.size(); at++) {
      Parameter count = owner.part("Numbers").part(at);
      int value = (int) file.number(count.element(), subject(node), count.value(), Range.COUNT);
      if (value > 0) {
        counts.put(find(classIndex, names.get(at).element(), names.get(at).value()), value);
      }
    }
    return counts;
  }

  /** Makes weights sum to 1, and leaves out the zeros. */
  <K> Map<K, Double> rescaled(Element node, Map<K, Double> weights) {
    double sum = weights.values().stream().mapToDouble(Double::doubleValue).sum();
    if (Math.abs(sum - 1) > SILENT_ROUNDING) {
      warn(
          WarningCode.INPUT_ADJUSTED,
          "the probabilities at %s do not sum to 1 and were rescaled, as JSIM's editor does",
          node.name());
    }
    Map<K, Double> chances = new LinkedHashMap<>(weights);
    chances.values().removeIf(weight -> weight == 0);
    chances.replaceAll((key, weight) -> weight / sum);
    return chances;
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

  /** Reports what a class does at a node. */
  void fault(State state, String cause) {
    fault(
        nodes.get(state.node()),
        "class " + Words.quote(className(state.classIndex())) + " " + cause);
  }

  void refuse(Element node, Parameter at, String feature) {
    fault(node, at, feature + " is not supported");
  }

  void refuseIfSet(Element node, Parameter option) {
    if (!option.isUnset()) {
      refuse(node, option, "the option " + Words.quote(option.name()));
    }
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

  /** The same for a class or a region. */
  void warnOfOther(WarningCode code, String template, String name) {
    add(new Template(code, template, false), name);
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
