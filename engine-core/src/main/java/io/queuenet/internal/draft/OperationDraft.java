package io.queuenet.internal.draft;

import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.FlatOperation.Body;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The settings of one operation, as given. Its {@code route} holds the list of whichever body it
 * has: the route, the parallel entries, or the one station or entry.
 */
public final class OperationDraft extends PathDraft {
  private final Set<Body> listed = EnumSet.noneOf(Body.class);
  @Nullable String hold;

  OperationDraft() {
    super("operations", "");
  }

  /** Makes the operation one visit. */
  public void station(int station) {
    list(Body.STEP, station);
  }

  /** Takes the array over. It may be empty, for an operation that does nothing. */
  @Override
  public void route(int[] nodes) {
    list(Body.ROUTE, nodes);
  }

  /** Says where the routing begins. */
  public void entry(int node) {
    list(Body.ROUTING, node);
  }

  /** Takes the array over. */
  public void parallel(int[] nodes) {
    list(Body.PARALLEL, nodes);
  }

  public void hold(String resource) {
    hold = Objects.requireNonNull(resource, "resource");
  }

  void list(Body body, int... nodes) {
    listed.add(body);
    route = nodes;
  }

  boolean lists(Body body) {
    return listed.contains(body);
  }

  /** Returns the bodies that its keys call for; a valid operation has one. */
  Set<Body> bodies() {
    Set<Body> bodies = EnumSet.noneOf(Body.class);
    bodies.addAll(listed);
    if (hasVisits()) {
      bodies.add(Body.VISITS);
    }
    if (hasMoves() || !routingRows.isEmpty() || byStation(Attribute.ROW_BALANCING).size() > 0) {
      bodies.add(Body.ROUTING);
    }
    return bodies;
  }

  Body body() {
    return bodies().iterator().next();
  }

  @Override
  boolean isClosed() {
    return false;
  }

  OperationDraft copy() {
    OperationDraft copy = new OperationDraft();
    copy.name = name;
    copyTo(copy);
    copy.listed.addAll(listed);
    copy.hold = hold;
    return copy;
  }
}
