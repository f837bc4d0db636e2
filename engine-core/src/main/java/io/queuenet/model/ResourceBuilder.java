package io.queuenet.model;

import io.queuenet.internal.draft.NetworkDraft;
import io.queuenet.internal.draft.ResourceDraft;
import io.queuenet.internal.model.Attribute;
import java.util.List;

/**
 * The settings of one resource: a pool of identical units, such as threads, connections or kanban
 * cards. Those who find none free wait first come, first served. Values are checked by {@link
 * NetworkBuilder#build()}.
 */
public final class ResourceBuilder {
  private final NetworkDraft network;
  private final ResourceDraft draft;
  private final SingleCalls calls;

  ResourceBuilder(NetworkDraft network, ResourceDraft draft) {
    this.network = network;
    this.draft = draft;
    this.calls = new SingleCalls(network, "resource", draft.name());
  }

  /** Sets the number of units, which every resource needs. */
  public ResourceBuilder units(int count) {
    draft.set(Attribute.UNITS, count);
    return this;
  }

  /** Sets the cost of one unit, for sizing. Default 1. */
  public ResourceBuilder cost(double cost) {
    draft.set(Attribute.RESOURCE_COST, cost);
    return this;
  }

  /**
   * Sets the most customers that hold a unit or wait for one; any more are lost. Default {@link
   * Network#UNLIMITED}.
   */
  public ResourceBuilder capacity(int customers) {
    draft.set(Attribute.RESOURCE_CAPACITY, Attribute.ofLimit(customers));
    return this;
  }

  /**
   * Makes these stations a region: a customer takes a unit on coming to one of them, and keeps it
   * until it moves to any other. A second call replaces the first, with a warning.
   */
  public ResourceBuilder stations(String... stations) {
    calls.noteList("stations");
    draft.stations(network.symbols(stations));
    return this;
  }

  /**
   * Lets only these classes need a unit in the {@linkplain #stations region}. Default: all. A
   * second call replaces the first, with a warning.
   */
  public ResourceBuilder classes(String... classNames) {
    calls.noteList("classes");
    draft.classes(List.of(classNames));
    return this;
  }
}
