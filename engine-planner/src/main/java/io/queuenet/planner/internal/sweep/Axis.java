package io.queuenet.planner.internal.sweep;

import io.queuenet.error.InvalidModelException;
import io.queuenet.error.TooLargeException;
import io.queuenet.internal.Text;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.planner.internal.parameter.Parameter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.function.LongToDoubleFunction;

/**
 * The values that a sweep gives one parameter, all of them valid.
 *
 * @param values by position; a range computes each when asked
 */
public record Axis(Parameter parameter, long size, double highest, LongToDoubleFunction values) {
  /** Doubles hold whole numbers up to here, and no sweep could ever reach it. */
  private static final double MOST_VALUES = 1e15;

  public static Axis ofList(FlatNetwork network, Parameter parameter, double[] given) {
    String path = parameter.path(network);
    double[] values = Arrays.stream(given).map(v -> parameter.to(network, v).value()).toArray();
    double highest =
        Arrays.stream(values)
            .max()
            .orElseThrow(() -> new InvalidModelException(path, "needs at least one value"));
    return new Axis(parameter, values.length, highest, position -> values[(int) position]);
  }

  /** Counts in decimal, so that 0.1 to 0.3 by 0.1 is three values and ends on 0.3. */
  public static Axis ofRange(
      FlatNetwork network, Parameter parameter, double from, double to, double step) {
    String path = parameter.path(network);
    if (!Double.isFinite(from) || !Double.isFinite(to)) {
      throw new InvalidModelException(path, "a range needs finite ends");
    }
    if (!Double.isFinite(step) || step == 0 || (step < 0 && to > from)) {
      throw new InvalidModelException(path, "the step must be above 0, not " + Text.number(step));
    }
    if (Math.abs((to - from) / step) > MOST_VALUES) {
      throw new TooLargeException(path + ": the range has more than 1e15 values");
    }
    double signed = Math.copySign(step, to - from);
    BigDecimal first = BigDecimal.valueOf(from);
    BigDecimal stride = BigDecimal.valueOf(signed);
    // Ends that were converted from another unit are a rounding error off a whole number of steps.
    long last =
        BigDecimal.valueOf(to).subtract(first).divide(stride, 9, RoundingMode.HALF_UP).longValue();
    double low = Math.min(from, to);
    double high = Math.max(from, to);
    LongToDoubleFunction exact =
        from == Math.rint(from) && step == Math.rint(step)
            ? position -> from + (double) position * signed
            : position -> first.add(stride.multiply(BigDecimal.valueOf(position))).doubleValue();
    LongToDoubleFunction values = p -> Math.max(low, Math.min(high, exact.applyAsDouble(p)));
    for (long position : new long[] {0, Math.min(1, last), last}) {
      parameter.to(network, values.applyAsDouble(position));
    }
    return new Axis(parameter, last + 1, Math.max(from, values.applyAsDouble(last)), values);
  }
}
