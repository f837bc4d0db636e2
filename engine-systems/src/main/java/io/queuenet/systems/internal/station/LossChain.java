package io.queuenet.systems.internal.station;

import io.queuenet.error.TooLargeException;
import io.queuenet.internal.queue.chain.Phases;
import io.queuenet.internal.queue.chain.Row;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The Markov chain of a queue with a capacity and impatience, in units of the mean service time.
 * Its state is the number present, the phase of the next arrival, and, while all servers are busy,
 * the phase of one server as fast as all. With a server free, services end as exponential ones do.
 * That is exact for Ph/Ph/1/K+M, Ph/M/c/K+M and M/G/c/c. The cost is the states times the square of
 * the phases, and states too unlikely to matter are left out.
 *
 * @param present the chance of each number present
 * @param seen the same as an arrival finds it
 * @param blocked the share of arrivals that find no place
 * @param steps its states times the square of its phases
 */
record LossChain(int servers, double[] present, double[] seen, double blocked, double steps) {
  /** More regular times than these would need too many phases. */
  static final double LEAST_ARRIVAL_SCV = 0.2;

  static final double LEAST_SERVICE_SCV = 0.125;

  private static final double MOST_STEPS = 1e8;
  private static final int MOST_LEVELS = 300_000;
  private static final double NEGLIGIBLE_LOG = -32;

  /** A Markovian line up to this length is kept whole, so that the least loss has its digits. */
  private static final int WHOLE_LINE = 2000;

  /** The queue, with rates per mean service time. */
  record Queue(int servers, double capacity, double work, double impatience) {
    double leaving(int present) {
      return Math.min(present, servers) + Math.max(0, present - servers) * impatience;
    }
  }

  static LossChain solve(Queue queue, double arrivalScv, double serviceScv) {
    Phases arrival = Phases.of(1 / queue.work(), arrivalScv);
    Phases service = Phases.of(1.0 / queue.servers(), serviceScv);
    int phases = arrival.count() * service.count();
    int top =
        phases == 1 && queue.capacity() <= WHOLE_LINE
            ? (int) queue.capacity()
            : reach(queue, Math.max(1, Math.max(arrivalScv, serviceScv)));
    double states = (top + 1.0) * arrival.count() + Math.max(0.0, top - queue.servers()) * phases;
    if (top >= MOST_LEVELS || states * phases * phases > MOST_STEPS) {
      throw new TooLargeException("the queue can grow too long for a Markov chain");
    }
    return new Builder(queue, arrival, service, top).solve();
  }

  /** Returns the most present that matters, if the tail falls so many times slower than M/M/c's. */
  private static int reach(Queue queue, double slowness) {
    double belowPeak = 0;
    int top = 0;
    while (top < queue.capacity() && top < MOST_LEVELS && belowPeak > NEGLIGIBLE_LOG * slowness) {
      top++;
      belowPeak = Math.min(0, belowPeak + Math.log(queue.work() / queue.leaving(top)));
    }
    return top;
  }

  double waiting() {
    return expect(count -> Math.max(0, count - servers));
  }

  double busy() {
    return expect(count -> Math.min(count, servers));
  }

  double expect(IntToDoubleFunction value) {
    double sum = 0;
    for (int count = 0; count < present.length; count++) {
      sum += present[count] * value.applyAsDouble(count);
    }
    return sum;
  }

  /** Returns, by the number ahead in line, the share of all arrivals that join it there. */
  double[] joining() {
    return Arrays.copyOfRange(seen, Math.min(servers, seen.length - 1), seen.length - 1);
  }

  private record Builder(Queue queue, Phases arrival, Phases service, int top) {
    int index(int count, int arrivalPhase, int servicePhase) {
      int busyLevels = Math.max(0, count - queue.servers());
      int before = count - busyLevels + busyLevels * service.count();
      return (before + servicePhase) * arrival.count() + arrivalPhase;
    }

    int servicePhases(int count) {
      return count < queue.servers() ? 1 : service.count();
    }

    LossChain solve() {
      Row[] rows = new Row[index(top + 1, 0, 0)];
      Rates rates = new Rates(rows.length);
      for (int count = 0; count <= top; count++) {
        for (int phase = 0; phase < servicePhases(count); phase++) {
          for (int next = 0; next < arrival.count(); next++) {
            addArrival(rates, count, next, phase);
            addDeparture(rates, count, next, phase);
            rows[index(count, next, phase)] = rates.cut(index(count, next, phase));
          }
        }
      }
      double[] chance = Rates.stationary(rows);
      double[] present = new double[top + 1];
      double[] seen = new double[top + 1];
      for (int count = 0; count <= top; count++) {
        for (int state = index(count, 0, 0); state < index(count + 1, 0, 0); state++) {
          int next = state % arrival.count();
          present[count] += chance[state];
          seen[count] += arrival.ends(next) ? chance[state] * arrival.rates()[next] : 0;
        }
      }
      double offered = Arrays.stream(seen).sum();
      Arrays.setAll(seen, count -> seen[count] / offered);
      double steps = rows.length * Math.pow(arrival.count() * service.count(), 2);
      return new LossChain(
          queue.servers(), present, seen, top < queue.capacity() ? 0 : seen[top], steps);
    }

    void addArrival(Rates rates, int count, int next, int phase) {
      double rate = arrival.rates()[next];
      if (!arrival.ends(next)) {
        rates.add(index(count, next + 1, phase), rate);
        return;
      }
      for (int first = 0; first < 2; first++) {
        double begun = rate * entering(arrival, first);
        if (count < top && count + 1 == queue.servers()) {
          beginService(rates, count + 1, first, begun);
        } else {
          rates.add(index(Math.min(top, count + 1), first, phase), begun);
        }
      }
    }

    void addDeparture(Rates rates, int count, int next, int phase) {
      int line = count - queue.servers();
      if (line < 0) {
        rates.add(index(count - 1, next, 0), count);
        return;
      }
      double rate = service.rates()[phase];
      rates.add(index(count - 1, next, phase), line * queue.impatience());
      if (!service.ends(phase)) {
        rates.add(index(count, next, phase + 1), rate);
      } else if (line > 0) {
        beginService(rates, count - 1, next, rate);
      } else {
        rates.add(index(count - 1, next, 0), rate);
      }
    }

    void beginService(Rates rates, int count, int next, double rate) {
      for (int first = 0; first < 2; first++) {
        rates.add(index(count, next, first), rate * entering(service, first));
      }
    }

    static double entering(Phases time, int phase) {
      return phase == 0 ? time.firstChance() : 1 - time.firstChance();
    }
  }
}
