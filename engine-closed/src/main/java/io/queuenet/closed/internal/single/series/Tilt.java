package io.queuenet.closed.internal.single.series;

import io.queuenet.internal.numeric.Wide;

/**
 * A change of variable that divides coefficient k by 2^(slope·k), and so commutes with products.
 * The slope is in fixed point, so that each factor is read from tables and no error builds up.
 */
final class Tilt {
  /** Entries this far below the top become 0, so that no product of two is subnormal. */
  static final int FLOOR_BITS = 500;

  private static final int FRACTION_BITS = 16;
  private static final int TABLE_BITS = FRACTION_BITS / 2;
  private static final int TABLE_MASK = (1 << TABLE_BITS) - 1;
  private static final double[] COARSE = powersOfTwo(TABLE_BITS);
  private static final double[] FINE = powersOfTwo(FRACTION_BITS);

  private final long step;

  Tilt(double slope) {
    step = Math.round(slope * (1 << FRACTION_BITS));
  }

  private static double[] powersOfTwo(int bits) {
    double[] table = new double[TABLE_MASK + 1];
    for (int i = 0; i < table.length; i++) {
      table[i] = Math.pow(2, (double) i / (1 << bits));
    }
    return table;
  }

  double slope() {
    return (double) step / (1 << FRACTION_BITS);
  }

  /** Writes a run of a series, tilted from its start and divided by 2^top, as plain doubles. */
  void apply(Series series, int start, int count, long top, double[] into, int offset) {
    for (int k = 0; k < count; k++) {
      long position = -step * k;
      long power = series.exponent[start + k] + (position >> FRACTION_BITS) - top;
      into[offset + k] =
          power < -FLOOR_BITS
              ? 0
              : Wide.scale(series.mantissa[start + k] * fraction(position), power);
    }
  }

  /** Undoes the tilt on a value that lies k entries from the start, and stores it. */
  void undo(double value, int k, long top, Series into, int index) {
    long position = step * k;
    into.set(index, value * fraction(position), top + (position >> FRACTION_BITS));
  }

  private static double fraction(long position) {
    return COARSE[(int) (position >> TABLE_BITS) & TABLE_MASK] * FINE[(int) position & TABLE_MASK];
  }
}
