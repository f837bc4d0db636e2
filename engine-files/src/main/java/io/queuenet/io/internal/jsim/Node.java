package io.queuenet.io.internal.jsim;

import io.queuenet.io.internal.xml.Element;
import io.queuenet.model.Discipline;
import java.util.List;
import java.util.Optional;

/**
 * A node of a JSIM model.
 *
 * @param order a discipline other than first come, first served whose means are the same for one
 *     class; otherwise empty
 * @param times by class: a source's interarrival times or a station's service times
 * @param switchRows by class, at a class switch; otherwise empty
 * @param routing the routing strategy of each class
 */
record Node(
    Element element,
    Role role,
    int servers,
    Discipline discipline,
    String order,
    List<Optional<Moments>> times,
    List<Parameter> switchRows,
    List<Parameter> routing) {

  enum Role {
    SOURCE,
    STATION,
    /** A router, logger or class switch, which takes no time. */
    JUNCTION,
    SINK
  }

  String name() {
    return element.name();
  }
}
