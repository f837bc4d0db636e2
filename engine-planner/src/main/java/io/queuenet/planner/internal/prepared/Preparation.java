package io.queuenet.planner.internal.prepared;

import io.queuenet.internal.Execution;
import io.queuenet.internal.method.Task;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.internal.traffic.FlowSolver;
import io.queuenet.planner.internal.Dispatch;
import io.queuenet.planner.internal.parameter.Change;
import io.queuenet.result.Result;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A changing network, and whatever of its last solve may serve the next. Not thread-safe. */
public final class Preparation {
  private final Dispatch dispatch;
  private final Revision revision;
  private final List<Change> recent = new ArrayList<>();
  private @Nullable FlowSolver traffic;
  private @Nullable Flows solvedFlows;
  private @Nullable Patcher patcher;
  private @Nullable Result result;

  public Preparation(FlatNetwork network, Dispatch dispatch) {
    this.dispatch = dispatch;
    this.revision = new Revision(network);
  }

  /** Returns a network with the right stations and classes, but maybe not the latest numbers. */
  public FlatNetwork outline() {
    return revision.outline();
  }

  public void add(Change change) {
    recent.add(change);
  }

  /** Returns the changed network. If the recent changes are invalid together, it drops them. */
  public FlatNetwork network() {
    if (!recent.isEmpty()) {
      List<Change> unchecked = List.copyOf(recent);
      recent.clear();
      revision.check(unchecked);
      patcher = null;
      result = null;
    }
    return revision.network();
  }

  public Result solve() {
    Execution.checkInterrupt();
    Result patched = patcher == null || recent.isEmpty() ? null : patcher.apply(recent);
    if (patched != null) {
      revision.accept(recent);
      recent.clear();
      result = patched;
      return patched;
    }
    if (recent.isEmpty() && result != null) {
      return result;
    }
    Task task = new Task(network(), dispatch.execution(), this::flows);
    FlatResult whole = dispatch.solve(task);
    patcher = Patcher.of(dispatch.choose(task), task, whole);
    result = whole;
    return whole;
  }

  private Flows flows(FlatNetwork network) {
    Flows known = solvedFlows;
    Flows derived = known == null ? null : FlowReuse.derive(known, network);
    if (derived != null) {
      return derived;
    }
    FlowSolver kept = traffic;
    boolean stands = known != null && FlowReuse.sameRouting(known.network(), network);
    FlowSolver solver =
        kept != null && stands ? kept : FlowSolver.prepare(network, dispatch.execution());
    // A solve that is cut short may leave half-made factors behind.
    traffic = null;
    Flows flows = solver.flows(network);
    traffic = solver;
    solvedFlows = flows;
    return flows;
  }
}
