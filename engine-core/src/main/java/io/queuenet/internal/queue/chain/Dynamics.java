package io.queuenet.internal.queue.chain;

import io.queuenet.internal.queue.model.BatchSize;
import io.queuenet.internal.queue.model.QueueModel;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.ObjDoubleConsumer;

/**
 * The moves of a queue with phases and batches, in units of the mean service time.
 *
 * @param clock which time, if any, is not made of phases
 * @param sized whether a state knows how many customers each server holds; if not, a batch in
 *     service adds 1 to the level
 * @param capacity the highest level
 */
record Dynamics(
    QueueModel model, Clock clock, Phases arrivals, Phases service, boolean sized, int capacity) {

  /** The time that is constant or gamma. A service may be so only at a single server. */
  enum Clock {
    NONE,
    ARRIVALS,
    SERVICE
  }

  /** More states to a level than this are never affordable. */
  private static final double WIDEST_LEVEL = 1000;

  static Dynamics of(QueueModel model, Clock clock, boolean sized, int capacity) {
    double arrivalPhases = clock == Clock.ARRIVALS ? 1 : Phases.needed(model.arrivalScv());
    double servicePhases = clock == Clock.SERVICE ? 1 : Phases.needed(model.serviceScv());
    double kinds =
        servicePhases * (sized && !model.batches().full() ? model.batches().served() : 1);
    int servers = Math.min(capacity, model.servers());
    double width = arrivalPhases * arrangements(servers, kinds);
    if (!(width <= WIDEST_LEVEL)) {
      throw ChainLimit.exceeded();
    }
    if (model.batches().period() == 1 && model.batches().served() == 1) {
      double states = width * (capacity - servers + servers / kinds);
      double above = width * Math.min(capacity, model.batches().reach());
      ChainLimit.require(states * width * above / 2, states * (width + above));
    }
    return new Dynamics(
        model,
        clock,
        clock == Clock.ARRIVALS ? Phases.CLOCK : Phases.of(arrivalTime(model), model.arrivalScv()),
        clock == Clock.SERVICE ? Phases.CLOCK : Phases.of(1, model.serviceScv()),
        sized,
        capacity);
  }

  static double arrivalTime(QueueModel model) {
    return 1 / (model.arrivalRate() * model.serviceTime());
  }

  /** Returns the ways to spread so many servers over so many kinds, or some huge number. */
  static double arrangements(int servers, double kinds) {
    double ways = 1;
    for (int k = 1; k < kinds && ways < 1e9; k++) {
      ways *= ((double) servers + k) / k;
      if (k > WIDEST_LEVEL) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return ways;
  }

  private boolean sizesVary() {
    return sized && !model.batches().full();
  }

  State empty() {
    int sizes = sizesVary() ? model.batches().served() : 1;
    return new State(0, 0, 0, IntArrayList.wrap(new int[sizes * service.count()]));
  }

  /** Returns the rate at which batches arrive in a state. */
  double arrivalRate(State state) {
    double sources =
        model.hasFiniteSource() ? (double) (model.notation().population() - state.level()) : 1;
    return arrivals.ends(state.phase()) ? sources * arrivals.rates()[state.phase()] : 0;
  }

  int admitted(State state, int size) {
    return Math.min(size, capacity - state.level());
  }

  /**
   * Returns how many of the customers admitted together must wait, on average. The order matters
   * where others already wait beside a free server, for their batch to fill.
   */
  double delayed(State state, int admitted) {
    int queue = state.waiting() + admitted;
    int batch = model.batches().served();
    long places = (long) (model.servers() - state.busyServers()) * batch;
    long starting = Math.min(places, model.batches().full() ? queue - queue % batch : queue);
    double left = (double) (queue - starting);
    return switch (model.order()) {
      case LCFS, LCFS_PR -> (double) Math.max(0, admitted - starting);
      case SIRO -> admitted == 0 ? 0 : admitted * left / queue;
      default -> Math.min(admitted, left);
    };
  }

  void arrivalMoves(State state, ObjDoubleConsumer<State> moves) {
    if (!arrivals.ends(state.phase())) {
      moves.accept(state.withPhase(state.phase() + 1), arrivals.rates()[state.phase()]);
      return;
    }
    BatchSize batch = model.batches().arriving();
    for (int phase = 0; phase < 2; phase++) {
      double rate =
          arrivalRate(state) * (phase == 0 ? arrivals.firstChance() : 1 - arrivals.firstChance());
      for (int i = 0; i < batch.sizes().length && rate > 0; i++) {
        State joined = state.withPhase(phase).joinedBy(admitted(state, batch.sizes()[i]));
        dispatch(joined, rate * batch.chances()[i], moves);
      }
    }
  }

  void serviceMoves(State state, ObjDoubleConsumer<State> moves) {
    for (int kind = 0; kind < state.busy().size(); kind++) {
      int phase = kind % service.count();
      double rate = state.busy().getInt(kind) * service.rates()[phase];
      if (rate > 0) {
        State left = state.withServers(kind, -1, levelsOf(kind));
        if (service.ends(phase)) {
          dispatch(left, rate, moves);
        } else {
          moves.accept(left.withServers(kind + 1, 1, levelsOf(kind)), rate);
        }
      }
    }
  }

  private int levelsOf(int kind) {
    return sizesVary() ? 1 + kind / service.count() : sized ? model.batches().served() : 1;
  }

  /** Lets the free servers take whom they can. */
  void dispatch(State state, double rate, ObjDoubleConsumer<State> moves) {
    int free = model.servers() - state.busyServers();
    int size = Math.min(state.waiting(), model.batches().served());
    if (free == 0 || size == 0 || (model.batches().full() && size < model.batches().served())) {
      moves.accept(state, rate);
      return;
    }
    int count = Math.min(free, state.waiting() / size);
    int kind = sizesVary() ? (size - 1) * service.count() : 0;
    State taken = state.joinedBy(-count * size);
    for (int atFirst = service.firstChance() == 1 ? count : 0; atFirst <= count; atFirst++) {
      State started =
          taken
              .withServers(kind, atFirst, levelsOf(kind))
              .withServers(kind + 1, count - atFirst, levelsOf(kind));
      dispatch(started, rate * service.entering(count, atFirst), moves);
    }
  }
}
