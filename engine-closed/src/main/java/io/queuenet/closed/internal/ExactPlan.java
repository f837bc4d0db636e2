package io.queuenet.closed.internal;

import io.queuenet.closed.internal.approximate.ApproximateSolver;
import io.queuenet.closed.internal.demand.Cost;
import io.queuenet.closed.internal.demand.DemandTable;
import io.queuenet.closed.internal.demand.TableSolution;
import io.queuenet.closed.internal.lattice.LatticeSolver;
import io.queuenet.internal.Execution;
import org.jspecify.annotations.Nullable;

/** The way to solve one independent part of a network exactly, and what it would cost. */
final class ExactPlan {
  private final DemandTable table;
  private final ClosedMethod method;
  private final @Nullable LatticeSolver lattice;
  private final Cost cost;

  /** Plans in detail only if the part might be solved within the limit. */
  ExactPlan(DemandTable table, ClosedMethod method, double limitSeconds) {
    this.table = table;
    this.method = method;
    if (table.chains() > 1) {
      this.lattice = planLattice(limitSeconds);
      this.cost = lattice == null ? LatticeSolver.leastCost(table) : lattice.cost();
    } else {
      this.lattice = null;
      this.cost = OneChain.cost(table, method);
    }
  }

  private @Nullable LatticeSolver planLattice(double limitSeconds) {
    if (!LatticeSolver.leastCost(table).isWithin(limitSeconds)) {
      return null;
    }
    double[] tilt = ApproximateSolver.roughThroughputs(table);
    return new LatticeSolver(table, tilt, method != ClosedMethod.CONVOLUTION);
  }

  Cost cost() {
    return cost;
  }

  /** Solves the part, whose cost must be within the limit it was planned for. */
  TableSolution solve(Execution execution) {
    return lattice == null ? OneChain.solve(table, method, execution) : lattice.solve(execution);
  }
}
