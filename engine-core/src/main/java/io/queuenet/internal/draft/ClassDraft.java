package io.queuenet.internal.draft;

import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.FlatClass.Path;
import io.queuenet.internal.model.FlatClass.Workload;
import java.util.Objects;
import java.util.OptionalInt;

/** The settings of one class, as given. */
public final class ClassDraft extends PathDraft {
  private final boolean edits;
  boolean hasArrivals;
  OptionalInt reference = OptionalInt.empty();

  /** With {@code edits}, the class's value replaces those given by station before it. */
  ClassDraft(String name, boolean edits) {
    super("classes", name);
    this.edits = edits;
  }

  @Override
  public void set(Attribute attribute, double value) {
    super.set(attribute, value);
    if (edits) {
      forget(attribute);
    }
  }

  public void rename(String newName) {
    name = newName;
  }

  @Override
  public void set(Attribute attribute, int station, double value) {
    hasArrivals |= attribute == Attribute.ARRIVALS;
    super.set(attribute, station, value);
  }

  /** Makes this a routed open class even if no station has arrivals. */
  public void markOpen() {
    hasArrivals = true;
  }

  public void reference(int station) {
    reference = OptionalInt.of(station);
  }

  public void switches(int from, int to, String newClass, double probability) {
    switches.add(new Switch(from, to, Objects.requireNonNull(newClass, "newClass"), probability));
  }

  @Override
  boolean isClosed() {
    return has(Attribute.POPULATION);
  }

  ClassDraft copy() {
    ClassDraft copy = new ClassDraft(name, false);
    copyTo(copy);
    copy.hasArrivals = hasArrivals;
    copy.reference = reference;
    return copy;
  }

  Workload workload() {
    if (isClosed()) {
      return Workload.CLOSED;
    }
    return hasArrivals || has(Attribute.ARRIVAL_RATE) ? Workload.OPEN : Workload.SWITCHED;
  }

  Path path() {
    if (hasRoute()) {
      return Path.ROUTE;
    }
    return hasVisits() ? Path.VISITS : Path.ROUTING;
  }
}
