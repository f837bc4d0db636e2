package io.queuenet.model;

import io.queuenet.internal.draft.NetworkDraft;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * Builds a {@link Network} by name. Method names are the keys of the model file. Stations and
 * classes may be mentioned before they are declared. Not thread-safe.
 *
 * <pre>{@code
 * Network network =
 *     Network.builder()
 *         .station("cpu", s -> s.serviceTime(0.02).servers(4))
 *         .station("disk", s -> s.serviceTime(0.01))
 *         .customerClass("users", c -> c.population(50).thinkTime(2).route("cpu", "disk", "cpu"))
 *         .build();
 * }</pre>
 */
public final class NetworkBuilder {
  private final NetworkDraft draft;

  NetworkBuilder(NetworkDraft draft) {
    this.draft = draft;
  }

  /** Gives the model a title. */
  public NetworkBuilder name(String name) {
    draft.name(name);
    return this;
  }

  /** States the unit that times and rates are in, from microseconds to days. Converts nothing. */
  public NetworkBuilder timeUnit(TimeUnit unit) {
    draft.timeUnit(unit);
    return this;
  }

  /** Declares a station, which needs a service time or rate, or edits one of a copied network. */
  public NetworkBuilder station(String name, Consumer<StationBuilder> settings) {
    settings.accept(new StationBuilder(draft, draft.editStation(name)));
    return this;
  }

  /**
   * Declares a class of customers, with its work and its path, or edits one of a copied network.
   */
  public NetworkBuilder customerClass(String name, Consumer<ClassBuilder> settings) {
    settings.accept(new ClassBuilder(draft, draft.editClass(name)));
    return this;
  }

  /** Declares a piece of work that may stand for a station, or edits one of a copied network. */
  public NetworkBuilder operation(String name, Consumer<OperationBuilder> settings) {
    settings.accept(new OperationBuilder(draft, draft.editOperation(name)));
    return this;
  }

  /** Declares a pool of units that customers hold, or edits one of a copied network. */
  public NetworkBuilder resource(String name, Consumer<ResourceBuilder> settings) {
    settings.accept(new ResourceBuilder(draft, draft.editResource(name)));
    return this;
  }

  /**
   * Validates the model. The builder stays usable, and later calls leave the network unchanged.
   *
   * @throws io.queuenet.error.InvalidModelException with all the problems found, up to 20
   */
  public Network build() {
    return draft.build();
  }
}
