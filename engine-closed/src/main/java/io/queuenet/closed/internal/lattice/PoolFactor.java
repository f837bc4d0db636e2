package io.queuenet.closed.internal.lattice;

import io.queuenet.closed.internal.demand.Queue;
import io.queuenet.closed.internal.demand.Series;
import io.queuenet.closed.internal.demand.TableSolution;
import io.queuenet.internal.numeric.Wide;
import java.util.function.UnaryOperator;

/**
 * The factor of c equal servers, one included: g(z) = P(z) / (1 - z/c), where P has the positive
 * coefficients (1 - k/c) / k! for k below c.
 *
 * <p>An arrival's wait, in service times, is the mean of g' - g = z^c / (c c! (1 - z/c)^2), which
 * is positive too. Open load a enters by z = a + y.
 */
final class PoolFactor implements Factor {
  private final double speed;
  private final Load load;
  private final Load pole;
  private final Wide[] numerator;
  private final Wide[] waitNumerator;

  PoolFactor(Queue queue, Load work) {
    int servers = queue.curve().length();
    this.speed = queue.curve().rate(1);
    double open = queue.openLoad() / speed;
    this.load = work.times(1 / speed);
    this.pole = load.times(1 / (servers - open));
    Wide[] head = new Wide[servers];
    Wide inverseFactorial = Wide.ONE;
    for (int power = 0; power < servers; power++) {
      head[power] = inverseFactorial.times((double) (servers - power) / servers);
      inverseFactorial = inverseFactorial.over(power + 1);
    }
    Series shifted = Series.polynomial(head).shifted(open, queue.reach());
    Wide unit = shifted.head()[0];
    Series wait = Series.monomial(inverseFactorial.over(servers - open), servers);
    this.numerator = shifted.over(unit).head();
    this.waitNumerator = wait.shifted(open, queue.reach()).over(unit).head();
  }

  /** Returns the y of the factor's part 1 / (1 - y). */
  Load pole() {
    return pole;
  }

  boolean hasNumerator() {
    return numerator.length > 1;
  }

  /** Returns a function times P. */
  GeneratingFunction applyNumerator(Recurrences recurrences, GeneratingFunction input) {
    return recurrences.polynomial(input, load, numerator);
  }

  @Override
  public GeneratingFunction applyTo(Recurrences recurrences, GeneratingFunction input) {
    return applyNumerator(recurrences, recurrences.geometric(input, pole));
  }

  @Override
  public Gauge measure(
      Recurrences recurrences,
      GeneratingFunction others,
      UnaryOperator<GeneratingFunction> complete) {
    GeneratingFunction doubled = recurrences.geometric(recurrences.geometric(others, pole), pole);
    return measureDoubled(recurrences, complete.apply(doubled));
  }

  /** Adds the reading, given the whole generating function without P and with the pole twice. */
  Gauge measureDoubled(Recurrences recurrences, GeneratingFunction doubled) {
    return new WaitGauge(
        recurrences.read(recurrences.polynomial(doubled, load, waitNumerator)), speed);
  }

  private record WaitGauge(Reading delay, double speed) implements Gauge {
    @Override
    public double stretch(Reading constant, int position) {
      return (1 + delay.mean(constant, position)) / speed;
    }

    @Override
    public void report(Reading constant, double[] work, TableSolution solution, int queue) {
      for (int position = 0; position < work.length; position++) {
        solution.waiting()[queue] += work[position] / speed * delay.mean(constant, position);
        solution.busy()[queue] += work[position] / speed;
      }
    }
  }
}
