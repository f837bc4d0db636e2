package io.queuenet.sim.internal;

import io.queuenet.internal.Text;
import io.queuenet.internal.WarningCode;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.model.Warning;
import io.queuenet.sim.internal.engine.Blueprint;
import io.queuenet.sim.internal.engine.Replication;
import io.queuenet.sim.internal.paths.Step;
import java.util.ArrayList;
import java.util.List;

/** Warnings about what a run could not reproduce, however long it was. */
final class Caveats {
  /** A mean time should span at least this many ticks of the clock. */
  private static final double FEWEST_TICKS = 16;

  private Caveats() {}

  static List<Warning> of(Blueprint blueprint, List<Replication> replications) {
    FlatNetwork network = blueprint.network();
    List<Warning> warnings = new ArrayList<>(Scope.SUPPORT.warnings(network, "the simulator"));
    warnings.addAll(PossibleDeadlocks.warnings(blueprint));
    List<String> untried =
        blueprint.starts().congested(replications.size()).entrySet().stream()
            .filter(trap -> trap.getValue().isEmpty())
            .map(trap -> network.stationNames().get(trap.getKey()))
            .toList();
    if (!untried.isEmpty()) {
      warnings.add(
          WarningCode.START_DEPENDENT.at(
              untried,
              "too many stations can thrash for a replication to start congested at each, so lasting"
                  + " congestion may have been missed at "
                  + Text.names(untried)));
    }
    double tick = replications.stream().mapToDouble(Replication::resolution).max().orElse(0);
    List<String> tooFast =
        blueprint.steps().stream()
            .filter(step -> step.kind() == Step.Kind.VISIT && step.rate() > 0)
            .filter(step -> step.mean() > 0 && step.mean() < FEWEST_TICKS * tick)
            .map(step -> network.stationNameOfStop(step.stop()))
            .distinct()
            .toList();
    if (!tooFast.isEmpty()) {
      warnings.add(
          WarningCode.UNRELIABLE_INTERVALS.at(
              tooFast,
              "the service times at "
                  + Text.names(tooFast)
                  + " are too short beside the network's other times for the simulated clock, so the"
                  + " results there may be wrong"));
    }
    return warnings;
  }
}
