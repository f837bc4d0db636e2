package io.queuenet.internal.queue.model;

import java.util.Arrays;
import org.apache.commons.numbers.core.ArithmeticUtils;

/** How many customers arrive together, and how many one server takes. */
public record Batches(BatchSize arriving, int served, boolean full) {
  public boolean any() {
    return arriving.largest() > 1 || served > 1;
  }

  /** Returns the most by which one event changes the number present. */
  public int reach() {
    return Math.max(arriving.largest(), served);
  }

  /** Returns the greatest common divisor of the changes in a long queue. */
  public int period() {
    return Arrays.stream(arriving.sizes()).reduce(served, ArithmeticUtils::gcd);
  }
}
