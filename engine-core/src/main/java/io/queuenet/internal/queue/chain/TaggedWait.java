package io.queuenet.internal.queue.chain;

import io.queuenet.internal.Execution;
import io.queuenet.internal.queue.model.BatchSize;
import io.queuenet.internal.queue.model.QueueModel;
import io.queuenet.internal.queue.result.Profile;
import io.queuenet.internal.queue.result.Waits;
import io.queuenet.result.TimeDistribution;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The wait under FCFS with service made of phases. A customer joins the state that it finds, nobody
 * joins after it, and uniformized events are counted until the queue is empty.
 */
final class TaggedWait {
  private static final double NEGLIGIBLE = 1e-14;

  /** The cost grows with the square of the levels. */
  private static final int HIGHEST_LEVEL = 16_384;

  private static final int STEP_COST = 16;

  private TaggedWait() {}

  /** Returns a capacity that the queue as good as never reaches, or else its own. */
  static int highestLevel(QueueModel model, Profile levels) {
    int period = model.batches().period();
    long top = 2L * model.batches().reach();
    while (top <= HIGHEST_LEVEL && levels.probabilityAbove(top) > NEGLIGIBLE) {
      top += 1 + top / 8;
    }
    top = Math.min(model.limit(), (top + model.batches().reach()) / period * period + period);
    if (top > HIGHEST_LEVEL) {
      throw ChainLimit.exceeded();
    }
    double phases = Phases.needed(model.serviceScv());
    double queued = (double) Math.max(0, top - model.servers());
    double states = queued * Dynamics.arrangements(model.servers(), phases);
    ChainLimit.require(STEP_COST * states * queued * phases / model.batches().served(), 0);
    return (int) top;
  }

  static TimeDistribution of(FiniteChain chain) {
    Dynamics dynamics = chain.dynamics();
    Map<State, Double> joined = joined(chain);
    StateSpace.Moves moves =
        (state, target) -> {
          if (state.waiting() > 0) {
            dynamics.serviceMoves(state, target);
          }
        };
    StateSpace space = new StateSpace(joined.keySet(), List.of(moves));
    double total = joined.values().stream().mapToDouble(flow -> flow).sum();
    double[] start = new double[space.size()];
    joined.forEach((state, flow) -> start[space.number(state)] = flow / total);
    StateSpace.Exits[] exits = space.exits(moves, false);
    Stepper stepper = new Stepper(exits);
    stepper.start(new Row(0, start));
    DoubleArrayList ending = new DoubleArrayList();
    double before = 1;
    double chanceOfWaiting = stillWaiting(stepper, exits);
    for (double left = chanceOfWaiting; ; left = stillWaiting(stepper, exits)) {
      boolean done = left <= NEGLIGIBLE * chanceOfWaiting;
      ending.add(done ? before : Math.max(0, before - left));
      if (done) {
        Profile events = Profile.ofWeights(0, ending.toDoubleArray());
        return Waits.ofStages(events, 0, stepper.rate() / dynamics.model().serviceTime());
      }
      before = left;
      stepper.step();
    }
  }

  private static double stillWaiting(Stepper stepper, StateSpace.Exits[] exits) {
    double sum = 0;
    for (int state = stepper.first(); state <= stepper.last(); state++) {
      sum += exits[state].total() > 0 ? stepper.chance(state) : 0;
    }
    return sum;
  }

  /** Returns the flow of customers by the state that they make, counting none behind them. */
  private static Map<State, Double> joined(FiniteChain chain) {
    Dynamics dynamics = chain.dynamics();
    BatchSize batch = dynamics.model().batches().arriving();
    StateSpace.requireRoom(0, (double) dynamics.capacity() * batch.largest());
    double[] filled = new double[batch.largest() + 1];
    Arrays.setAll(filled, place -> batch.expect(size -> size >= place ? 1 : 0));
    Profile levels = Profile.ofLogs(0, chain.logs(), Profile.Run.NONE);
    Map<State, Double> joined = new LinkedHashMap<>();
    chain.forEachArrival(
        (state, rate) -> {
          Execution.checkInterrupt();
          for (int place = 1; place <= dynamics.admitted(state, batch.largest()); place++) {
            dynamics.dispatch(
                state.withPhase(0).joinedBy(place),
                levels.mass(state.level()) * rate * filled[place],
                (target, flow) -> joined.merge(target, flow, Double::sum));
          }
        });
    return joined;
  }
}
