package io.queuenet.sim.internal.engine;

import io.queuenet.error.TooLargeException;
import java.util.Arrays;

/** The customers of one replication, an array entry each. Entries are reused. */
class Customers {
  static final int NONE = -1;

  /** What one customer may take, in these arrays and at a station, while they grow. */
  static final int BYTES_EACH = 176;

  /** The following customer in a queue, a stack or the list of free entries. */
  int[] next = {};

  int[] step = {};

  /** The class that the customer entered as. */
  int[] origin = {};

  /** The service still needed at this visit, as of when it last began. */
  double[] work = {};

  /** When the customer last began to wait or think. */
  double[] since = {};

  /** The time without a server at this visit. */
  double[] waited = {};

  /** When the customer entered the network, moved on by all its think times. */
  double[] entered = {};

  /** The share of one entering customer that this one stands for, after flow multipliers. */
  double[] weight = {};

  /** The stream of {@link Dice} that an open customer owns. */
  long[] stream = {};

  private final long limit;
  private int free = NONE;

  Customers(long limit) {
    this.limit = limit;
  }

  int capacity() {
    return next.length;
  }

  int create(int originClass, double enteredAt, double share, long ownStream) {
    if (free == NONE) {
      grow();
    }
    int customer = free;
    free = next[customer];
    origin[customer] = originClass;
    entered[customer] = enteredAt;
    weight[customer] = share;
    stream[customer] = ownStream;
    return customer;
  }

  void remove(int customer) {
    next[customer] = free;
    free = customer;
  }

  /** Moves the origin of time forward. */
  void shift(double by) {
    for (int customer = 0; customer < since.length; customer++) {
      since[customer] -= by;
      entered[customer] -= by;
    }
  }

  /** Returns the next size of arrays that are full of these things. */
  static int grown(int old, long limit, String things) {
    int size = (int) Math.min(limit, Math.max(16, 2L * old));
    if (size <= old) {
      throw new TooLargeException(
          "the simulation holds more than "
              + old
              + " "
              + things
              + " at once, which is all that fits in the heap; the network may be"
              + " unstable, and otherwise needs a larger heap");
    }
    return size;
  }

  private void grow() {
    int old = capacity();
    int size = grown(old, limit, "customers");
    resize(size);
    for (int customer = size - 1; customer >= old; customer--) {
      remove(customer);
    }
  }

  void resize(int size) {
    next = Arrays.copyOf(next, size);
    step = Arrays.copyOf(step, size);
    origin = Arrays.copyOf(origin, size);
    work = Arrays.copyOf(work, size);
    since = Arrays.copyOf(since, size);
    waited = Arrays.copyOf(waited, size);
    entered = Arrays.copyOf(entered, size);
    weight = Arrays.copyOf(weight, size);
    stream = Arrays.copyOf(stream, size);
  }
}
