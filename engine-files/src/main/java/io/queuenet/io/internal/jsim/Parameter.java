package io.queuenet.io.internal.jsim;

import io.queuenet.io.internal.xml.Element;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A section, parameter or subParameter: JSIM's way of writing down a Java object. */
record Parameter(Element element) {
  private static final Set<String> IDLE_KINDS =
      Set.of("ZeroServiceTimeStrategy", "DisabledServiceTimeStrategy");

  String name() {
    return element.name();
  }

  boolean exists() {
    return element.exists();
  }

  /** Returns the class's simple name; its package differs between versions. */
  String kind() {
    String path = element.attribute(element.tag().equals("section") ? "className" : "classPath");
    return path.substring(path.lastIndexOf('.') + 1);
  }

  String value() {
    return element.child("value").text();
  }

  List<Parameter> parts() {
    return element.children().stream().filter(Parameter::isPart).map(Parameter::new).toList();
  }

  Parameter part(int index) {
    List<Parameter> parts = parts();
    return index < parts.size() ? parts.get(index) : missing();
  }

  Parameter part(String name) {
    return parts().stream().filter(part -> part.name().equals(name)).findFirst().orElse(missing());
  }

  /** Finds a part by its class, where its name differs between versions. */
  Parameter partOfKind(String kind) {
    return parts().stream().filter(part -> part.kind().equals(kind)).findFirst().orElse(missing());
  }

  /** Returns a part for each class: that after its refClass, or else that at its position. */
  Parameter[] byClass(Map<String, Integer> classIndex) {
    Parameter[] byClass = new Parameter[classIndex.size()];
    Arrays.fill(byClass, missing());
    int next = 0;
    for (Element child : element.children()) {
      if (child.tag().equals("refClass")) {
        next = classIndex.getOrDefault(child.text(), byClass.length);
      } else if (isPart(child) && next < byClass.length) {
        byClass[next++] = new Parameter(child);
      }
    }
    return byClass;
  }

  /** Returns the values of all parts, at any depth. */
  List<String> values() {
    List<String> values = new ArrayList<>();
    if (element.child("value").exists()) {
      values.add(value());
    }
    parts().forEach(part -> values.addAll(part.values()));
    return values;
  }

  /** Tells whether this is an option left unset, as newer versions write for every feature. */
  boolean isUnset() {
    if (!parts().isEmpty()) {
      return parts().stream().allMatch(Parameter::isUnset);
    }
    return value().equals("null")
        || value().equals("false")
        || IDLE_KINDS.contains(kind())
        || (value().isEmpty() && element.attribute("array").equals("true"));
  }

  private Parameter missing() {
    return new Parameter(element.missing());
  }

  private static boolean isPart(Element child) {
    return child.tag().equals("parameter") || child.tag().equals("subParameter");
  }
}
