package io.queuenet.planner;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.model.Network;
import io.queuenet.planner.internal.Dispatch;
import io.queuenet.planner.internal.parameter.Parameter;
import io.queuenet.planner.internal.sweep.Axis;
import io.queuenet.planner.internal.sweep.Grid;
import io.queuenet.planner.internal.sweep.Listed;
import io.queuenet.planner.internal.sweep.Scenarios;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Solves many variants of a network and streams them out in order, in constant memory. It is its
 * own builder, and is not thread-safe.
 *
 * <pre>{@code
 * Sweep.of(network)
 *     .vary(Setting.servers("db"), 2, 4, 8)
 *     .vary(Setting.discipline("db"), List.of(Discipline.FCFS, Discipline.PS))
 *     .varyRange("arrivalScale", 0.5, 2, 0.1)
 *     .run(scenario -> table.add(scenario));
 * }</pre>
 *
 * <p>Scenarios run side by side on the {@link Solver}'s threads, whose listener hears the share
 * done. One that cannot be solved is marked, and the sweep goes on. All the populations of a
 * single-class product-form network together cost about one solve.
 */
public final class Sweep {
  private final @Nullable FlatNetwork network;
  private final List<Axis> axes = new ArrayList<>();
  private final List<String> paths = new ArrayList<>();
  private final List<String> labels;
  private final List<? extends Network> networks;
  private Solver solver = Solver.create();

  private Sweep(
      @Nullable FlatNetwork network, List<String> labels, List<? extends Network> networks) {
    this.network = network;
    this.labels = labels;
    this.networks = networks;
  }

  /** Starts a sweep over every combination of the values to vary; the last changes fastest. */
  public static Sweep of(Network network) {
    return new Sweep(FlatNetwork.of(network), List.of(), List.of());
  }

  /**
   * Starts a sweep over ready-made networks, each with a label. The lists are not copied, so they
   * may make their elements on demand; the solver's threads read them, and they must not change.
   */
  public static Sweep over(List<String> labels, List<? extends Network> networks) {
    if (labels.size() != networks.size()) {
      throw new InvalidModelException(
          "labels", "there are " + labels.size() + " for " + networks.size() + " networks");
    }
    return new Sweep(null, labels, networks);
  }

  /** Sets the solver, and with it the method, the threads and the progress listener. */
  public Sweep solver(Solver solver) {
    this.solver = Objects.requireNonNull(solver, "solver");
    return this;
  }

  /** Gives any setting of the model these values in turn. {@link Setting} has one for each. */
  public <T> Sweep vary(Setting<T> setting, List<T> values) {
    FlatNetwork base = varied(setting.toString());
    double[] numbers =
        values.stream().mapToDouble(value -> setting.to(base, value).value()).toArray();
    return add(setting.toString(), Axis.ofList(base, setting.in(base), numbers));
  }

  /** Gives a setting these numbers in turn. */
  public Sweep vary(Setting<? extends Number> setting, double... values) {
    FlatNetwork base = varied(setting.toString());
    return add(setting.toString(), Axis.ofList(base, setting.in(base), values));
  }

  /** Gives a parameter these values in turn. See {@link PreparedSolver#set} for the paths. */
  public Sweep vary(String path, double... values) {
    return add(path, Axis.ofList(varied(path), Parameter.parseNumber(varied(path), path), values));
  }

  /** Takes a setting up or down in steps, as far as {@code to} inclusive. */
  public Sweep varyRange(Setting<? extends Number> setting, double from, double to, double step) {
    FlatNetwork base = varied(setting.toString());
    return add(setting.toString(), Axis.ofRange(base, setting.in(base), from, to, step));
  }

  /** Takes a parameter up or down in steps, as far as {@code to} inclusive. */
  public Sweep varyRange(String path, double from, double to, double step) {
    return add(
        path,
        Axis.ofRange(varied(path), Parameter.parseNumber(varied(path), path), from, to, step));
  }

  /** Returns the paths of the parameters that vary. */
  public List<String> paths() {
    return List.copyOf(paths);
  }

  /** Returns the number of scenarios. */
  public long size() {
    return network == null ? networks.size() : Grid.size(axes);
  }

  /**
   * Solves all scenarios, and hands each to the consumer in order, on the calling thread. To stop
   * early, throw from the consumer or interrupt the thread.
   */
  public void run(Consumer<? super Scenario> consumer) {
    Dispatch dispatch = solver.dispatch();
    Scenarios scenarios =
        network == null
            ? new Listed(labels, networks, dispatch)
            : new Grid(network, axes, dispatch);
    scenarios.run(dispatch.execution(), Objects.requireNonNull(consumer, "consumer"));
  }

  private FlatNetwork varied(String path) {
    if (network == null) {
      throw new InvalidModelException(path, "a sweep over ready-made networks varies nothing else");
    }
    return network;
  }

  private Sweep add(String path, Axis axis) {
    if (axes.stream()
        .anyMatch(other -> other.parameter().stored().equals(axis.parameter().stored()))) {
      throw new InvalidModelException(path, "is varied twice");
    }
    axes.add(axis);
    paths.add(path);
    return this;
  }
}
