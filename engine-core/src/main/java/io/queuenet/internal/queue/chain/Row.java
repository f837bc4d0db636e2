package io.queuenet.internal.queue.chain;

import java.util.Arrays;

/** A vector that is 0 outside a window. */
public record Row(int first, double[] values) {
  int last() {
    return first + values.length - 1;
  }

  /** Takes the values between two indices out of a scratch array, leaving zeros. */
  public static Row cut(double[] scratch, int first, int last) {
    Row row = new Row(first, Arrays.copyOfRange(scratch, first, last + 1));
    Arrays.fill(scratch, first, last + 1, 0);
    return row;
  }
}
