package io.queuenet.io.internal.jsim;

import io.queuenet.io.internal.xml.Element;
import java.util.List;
import java.util.Optional;

/**
 * A node of a JSIM model.
 *
 * @param shared whether its servers are shared among all who are there
 * @param times by class: a source's interarrival times or a station's service times
 * @param switchRows by class, at a class switch; otherwise empty
 * @param routing the routing strategy of each class
 */
record Node(
    Element element,
    Role role,
    int servers,
    boolean shared,
    Line line,
    List<Optional<Moments>> times,
    List<Parameter> switchRows,
    List<Parameter> routing) {

  enum Role {
    SOURCE,
    STATION,
    /** A router, logger or class switch, which takes no time. */
    JUNCTION,
    FORK,
    JOIN,
    SINK
  }

  String name() {
    return element.name();
  }

  Parameter section(String kind) {
    return element.children("section").stream()
        .map(Parameter::new)
        .filter(section -> section.kind().equals(kind))
        .findFirst()
        .orElse(new Parameter(element.missing()));
  }
}
