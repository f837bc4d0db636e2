package io.queuenet.internal.queue.chain;

import io.queuenet.internal.Execution;
import io.queuenet.internal.numeric.WideVector;
import io.queuenet.internal.queue.model.QueueModel;
import io.queuenet.internal.queue.result.Counts;
import io.queuenet.internal.queue.result.Profile;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The steady state of a queue of modest capacity.
 *
 * <p>If all times are made of phases, this is a Markov chain. If one is constant or gamma, the
 * chain is embedded where that time begins, and what the phases do until it ends is found by
 * uniformization.
 */
final class FiniteChain {
  private final Dynamics dynamics;
  private final StateSpace space;
  private final WideVector time;
  private final WideVector arrivals;
  private final WideVector levelTime;
  private final double[] scratch;

  /** From one beginning of the clock's time: the time in each state, and the state at its end. */
  private record Period(Row time, Row end) {}

  FiniteChain(Dynamics dynamics) {
    this.dynamics = dynamics;
    space =
        new StateSpace(
            List.of(dynamics.empty()), List.of(dynamics::arrivalMoves, dynamics::serviceMoves));
    int size = space.size();
    time = new WideVector(size);
    arrivals = new WideVector(size);
    levelTime = new WideVector(dynamics.capacity() + 1);
    scratch = new double[size];
    @Nullable Period[] periods = new Period[size];
    WideVector weights = StateReduction.solve(rows(periods));
    for (int state = 0; state < size; state++) {
      Execution.checkInterrupt();
      Period period = periods[state];
      spread(
          time, period == null ? new Row(state, new double[] {1}) : period.time(), weights, state);
      if (period != null && dynamics.clock() == Dynamics.Clock.ARRIVALS) {
        spread(arrivals, period.end(), weights, state);
      }
    }
    for (int state = 0; state < size; state++) {
      levelTime.add(space.state(state).level(), 1, time, state);
      if (dynamics.clock() != Dynamics.Clock.ARRIVALS) {
        arrivals.add(state, dynamics.arrivalRate(space.state(state)), time, state);
      }
    }
  }

  private static void spread(WideVector sum, Row row, WideVector weights, int state) {
    for (int i = 0; i < row.values().length; i++) {
      sum.add(row.first() + i, row.values()[i], weights, state);
    }
  }

  /** Returns the chain's rows: chances where the clock runs, and rates elsewhere. */
  private Row[] rows(@Nullable Period[] periods) {
    Dynamics.Clock clock = dynamics.clock();
    StateSpace.Moves both =
        (state, target) -> {
          if (clock != Dynamics.Clock.ARRIVALS) {
            dynamics.arrivalMoves(state, target);
          }
          if (clock != Dynamics.Clock.SERVICE) {
            dynamics.serviceMoves(state, target);
          }
        };
    StateSpace.Exits[] phased = space.exits(both, false);
    Row[] rows = new Row[space.size()];
    double stored = clock == Dynamics.Clock.NONE ? 0 : addClockRows(rows, periods, phased);
    for (int state = 0; state < rows.length; state++) {
      if (periods[state] == null) {
        rows[state] = move(new Row(state, new double[] {1}), phased);
        stored += rows[state].values().length;
        ChainLimit.require(0, stored);
      }
    }
    return rows;
  }

  private double addClockRows(Row[] rows, @Nullable Period[] periods, StateSpace.Exits[] phased) {
    boolean arriving = dynamics.clock() == Dynamics.Clock.ARRIVALS;
    QueueModel model = dynamics.model();
    StateSpace.Exits[] ticks =
        space.exits(arriving ? dynamics::arrivalMoves : dynamics::serviceMoves, true);
    Stepper stepper = new Stepper(phased);
    Profile events =
        arriving
            ? Counts.within(stepper.rate() * Dynamics.arrivalTime(model), model.arrivalScv())
            : Counts.within(stepper.rate(), model.serviceScv());
    double[] end = new double[rows.length];
    double stored = 0;
    for (int state = 0; state < rows.length; state++) {
      if (ticks[state].total() > 0) {
        Period period = period(state, stepper, events, end);
        periods[state] = period;
        rows[state] = move(period.end(), ticks);
        stored += 3.0 * rows[state].values().length;
        // The states so far foretell the cost of all.
        double scale = (double) rows.length / Math.max(state + 1, rows.length / 20);
        ChainLimit.require(scale * stepper.work(), scale * stored);
      }
    }
    return stored;
  }

  private Period period(int start, Stepper stepper, Profile events, double[] end) {
    stepper.start(new Row(start, new double[] {1}));
    int first = start;
    int last = start;
    boolean moving = true;
    for (long event = 0; events.probabilityAbove(event - 1) > 0; event++) {
      // Once nothing moves, all later events are taken at once.
      double ending = moving ? events.probability(event) : events.probabilityAbove(event - 1);
      double lasting = moving ? events.probabilityAbove(event) : events.excess(event);
      first = Math.min(first, stepper.first());
      last = Math.max(last, stepper.last());
      for (int state = stepper.first(); state <= stepper.last(); state++) {
        end[state] += ending * stepper.chance(state);
        scratch[state] += lasting / stepper.rate() * stepper.chance(state);
      }
      if (!moving) {
        break;
      }
      moving = stepper.step();
    }
    return new Period(Row.cut(scratch, first, last), Row.cut(end, first, last));
  }

  private Row move(Row from, StateSpace.Exits[] exits) {
    int first = from.first();
    int last = from.first();
    for (int i = 0; i < from.values().length; i++) {
      StateSpace.Exits out = exits[from.first() + i];
      for (int k = 0; k < out.targets().length; k++) {
        int target = out.targets()[k];
        scratch[target] += from.values()[i] * out.rates()[k];
        first = Math.min(first, target);
        last = Math.max(last, target);
      }
    }
    return Row.cut(scratch, first, last);
  }

  Dynamics dynamics() {
    return dynamics;
  }

  /** Returns the logarithms of the weights of the levels. */
  double[] logs() {
    return levelTime.logs();
  }

  /** Returns the mean of a function of the state, given the level. */
  double[] meanByLevel(ToDoubleFunction<State> function) {
    return byLevel(time, function);
  }

  /** Returns what arriving batches add up to per unit of time spent at each level. */
  double[] flowByLevel(ToDoubleFunction<State> function) {
    return byLevel(arrivals, function);
  }

  /** Names each state with the rate at which batches find it, per unit of time at its level. */
  void forEachArrival(ObjDoubleConsumer<State> action) {
    forEach(arrivals, action);
  }

  private double[] byLevel(WideVector weights, ToDoubleFunction<State> function) {
    double[] sums = new double[dynamics.capacity() + 1];
    forEach(
        weights, (state, share) -> sums[state.level()] += share * function.applyAsDouble(state));
    return sums;
  }

  private void forEach(WideVector weights, ObjDoubleConsumer<State> action) {
    for (int number = 0; number < space.size(); number++) {
      State state = space.state(number);
      double share = weights.over(number, levelTime, state.level());
      if (share > 0) {
        action.accept(state, share);
      }
    }
  }
}
