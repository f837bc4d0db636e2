package io.queuenet.planner.internal.parameter;

import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.Attribute.Level;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Names;
import io.queuenet.internal.model.Operations;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The lists of a model, with one of which a path begins, and the attributes that each has. */
public enum Section {
  STATIONS("station", Attribute.at(Level.STATION, Level.SERVICE)),
  CLASSES("class", Attribute.at(Level.CLASS, Level.SOURCE, Level.STOP, Level.MOVE)),
  OPERATIONS(
      "operation",
      Stream.of(Attribute.at(Level.OPERATION), Operations.CALL_ATTRIBUTES, Attribute.at(Level.MOVE))
          .flatMap(List::stream)
          .toList()),
  RESOURCES("resource", Attribute.at(Level.RESOURCE));

  private final String noun;

  @SuppressWarnings("ImmutableEnumChecker") // an unmodifiable list
  private final List<Attribute> attributes;

  Section(String noun, List<Attribute> attributes) {
    this.noun = noun;
    this.attributes = attributes;
  }

  String noun() {
    return noun;
  }

  List<Attribute> attributes() {
    return attributes;
  }

  Names names(FlatNetwork network) {
    return switch (this) {
      case STATIONS -> network.stations().names();
      case CLASSES -> network.classNames();
      case OPERATIONS -> network.operations().names();
      case RESOURCES -> network.resources().names();
    };
  }

  /**
   * Returns the path to a member's attribute. Its name comes first, and then any that narrow it.
   */
  public String path(Attribute attribute, List<String> names) {
    StringBuilder path = new StringBuilder(this + "." + names.get(0) + "." + attribute);
    names.subList(1, names.size()).forEach(name -> path.append('.').append(name));
    return path.toString();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
