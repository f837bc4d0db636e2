package io.queuenet.benchmarks.suite;

/**
 * One thing to time.
 *
 * @param action a name that {@code Actions} or {@link Peers} knows, or {@code Class.method} of a
 *     JMH benchmark with models of its own, among which {@code model} chooses
 * @param vector whether the JVM has the Vector API
 */
record Job(String action, String model, int heapMegabytes, int threads, boolean vector) {
  private static final int DEFAULT_HEAP = 1024;

  /** The unit of the closed networks' targets. */
  static final Job U = of("textbook-mva", "closed-1000x10000");

  static Job of(String action, String model) {
    return new Job(action, model, DEFAULT_HEAP, 1, true);
  }

  Job heap(int megabytes) {
    return new Job(action, model, megabytes, threads, vector);
  }

  Job onTwoThreads() {
    return new Job(action, model, heapMegabytes, 2, vector);
  }

  Job plain() {
    return new Job(action, model, heapMegabytes, threads, false);
  }

  /** Tells whether one call takes seconds, and so warms itself up. */
  boolean isSlow() {
    return action.startsWith("read-")
        || model.matches("(grid|clusters|ring|closed-mesh)-1000000.*");
  }

  String name() {
    return (action + " " + model).strip()
        + (threads > 1 ? ", " + threads + " threads" : "")
        + (vector ? "" : ", plain");
  }
}
