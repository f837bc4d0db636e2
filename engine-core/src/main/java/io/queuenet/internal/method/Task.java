package io.queuenet.internal.method;

import io.queuenet.internal.Execution;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.model.ProductForm;
import io.queuenet.internal.traffic.FlowSolver;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One network to solve. Its flows are found when first asked for, since a method that loses
 * customers may have no use for them. Not thread-safe.
 */
public final class Task {
  private final FlatNetwork network;
  private final Execution execution;
  private final Function<FlatNetwork, Flows> traffic;
  private @Nullable Flows flows;
  private Optional<String> obstacle = Optional.empty();
  private boolean examined;
  private @Nullable Object kept;

  public Task(FlatNetwork network, Execution execution) {
    this(network, execution, whole -> FlowSolver.solve(whole, execution));
  }

  /** For a caller who has the flows. */
  public Task(Flows flows, Execution execution) {
    this(flows.network(), execution, whole -> flows);
  }

  /** For a caller who has a quicker way to the flows. */
  public Task(FlatNetwork network, Execution execution, Function<FlatNetwork, Flows> traffic) {
    this.network = network;
    this.execution = execution;
    this.traffic = traffic;
  }

  public FlatNetwork network() {
    return network;
  }

  public Execution execution() {
    return execution;
  }

  /** Returns the flows if nobody is lost. */
  public Flows flows() {
    if (flows == null) {
      flows = traffic.apply(network);
    }
    return flows;
  }

  /** Returns the {@link ProductForm#obstacle}. */
  public Optional<String> obstacle() {
    if (!examined) {
      obstacle = ProductForm.obstacle(flows());
      examined = true;
    }
    return obstacle;
  }

  public boolean hasProductForm() {
    return obstacle().isEmpty();
  }

  /** Returns the last work of this type, or does it, for a method that is asked twice. */
  public <T> T once(Class<T> type, Supplier<T> work) {
    T value = type.isInstance(kept) ? type.cast(kept) : work.get();
    kept = value;
    return value;
  }

  /** Returns the number of stops, to which most methods' work is proportional. */
  public double stops() {
    return network.stops().count();
  }
}
