package io.queuenet.sim.internal.engine;

import static io.queuenet.sim.internal.engine.Customers.NONE;

import java.util.Arrays;

/**
 * The call stacks of all tasks, as linked entries that are reused. A frame is a run of an
 * operation, a join that branches share as the bottom of their stacks, or a unit of a region.
 */
final class Frames {
  /** The call of a frame that is a join. */
  static final int JOIN = -2;

  /** The frame below; in an unused entry, the next unused one. */
  int[] below = {};

  /** The step that called the operation, or {@link #JOIN}. */
  int[] call = {};

  /** The step at which the operation started. */
  int[] start = {};

  /** The resource of which it holds a unit, or none. */
  int[] resource = {};

  double[] began = {};

  /** The task that waits at a join; none once it has gone on or been lost. */
  int[] waiter = {};

  /** The branches that a join still needs. */
  int[] needed = {};

  /** The branches of a join that have neither ended nor been lost. */
  int[] running = {};

  private final long limit;
  private int unused = NONE;

  Frames(long limit) {
    this.limit = limit;
  }

  int push(int onto, int caller) {
    if (unused == NONE) {
      grow();
    }
    int frame = unused;
    unused = below[frame];
    below[frame] = onto;
    call[frame] = caller;
    resource[frame] = NONE;
    return frame;
  }

  /** Gives up a frame, and returns the one below. */
  int pop(int frame) {
    int rest = below[frame];
    below[frame] = unused;
    unused = frame;
    return rest;
  }

  /** Moves the origin of time forward. */
  void shift(double by) {
    for (int frame = 0; frame < began.length; frame++) {
      began[frame] -= by;
    }
  }

  private void grow() {
    int old = below.length;
    int size = Customers.grown(old, limit, "running operations");
    below = Arrays.copyOf(below, size);
    call = Arrays.copyOf(call, size);
    start = Arrays.copyOf(start, size);
    resource = Arrays.copyOf(resource, size);
    began = Arrays.copyOf(began, size);
    waiter = Arrays.copyOf(waiter, size);
    needed = Arrays.copyOf(needed, size);
    running = Arrays.copyOf(running, size);
    for (int frame = size - 1; frame >= old; frame--) {
      pop(frame);
    }
  }
}
