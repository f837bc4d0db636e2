package io.queuenet.benchmarks.suite;

import io.queuenet.report.internal.output.Fields;
import java.util.Optional;
import java.util.OptionalDouble;

/** One row as measured on one JDK. A baseline that is not installed has no timing. */
record Measurement(Row row, String jdk, Timing timing, Optional<Timing> baseline) {
  static Measurement take(Row row, Harness harness) {
    Optional<Timing> baseline = row.baseline().flatMap(harness::time);
    return new Measurement(row, harness.version(), harness.time(row.job()).orElseThrow(), baseline);
  }

  OptionalDouble ratio() {
    return baseline.stream().mapToDouble(other -> timing.seconds() / other.seconds()).findAny();
  }

  boolean missesLimit() {
    return ratio().orElse(0) > row.limit().orElse(Double.POSITIVE_INFINITY);
  }

  Fields fields() {
    return new Fields()
        .put("workload", row.key())
        .put("jdk", jdk)
        .put("seconds", timing.seconds())
        .put("allocatedBytes", Math.round(timing.bytes()))
        .put("baseline", row.baseline().map(Job::name).orElse(null))
        .put("baselineSeconds", baseline.map(Timing::seconds).orElse(null))
        .put("ratio", ratio())
        .put("limit", row.limit());
  }

  @Override
  public String toString() {
    return row.key()
        + " (JDK "
        + jdk
        + "): "
        + Tables.time(timing.seconds())
        + (ratio().isEmpty()
            ? ""
            : ", " + Tables.number(ratio().getAsDouble()) + " of its baseline")
        + (missesLimit() ? ", ABOVE ITS LIMIT of " + Tables.number(row.limit().orElseThrow()) : "");
  }
}
