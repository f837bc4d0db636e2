package io.queuenet.benchmarks.suite;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A job, and what it is measured against in the same run.
 *
 * @param limit the highest ratio to the baseline that meets the target
 * @param elements how many steps of its kernel the job makes
 */
record Row(
    Section section,
    Job job,
    Optional<Job> baseline,
    OptionalDouble limit,
    OptionalDouble elements) {

  /** A table of the report. */
  enum Section {
    TARGETS("Targets", true),
    KERNELS("Kernels and textbook baselines", true),
    SMALL("Small models", true),
    PEERS("Against Octave queueing", false),
    PLANNING("Planning, simulation, files and start-up", false),
    THREADS("Two threads", false),
    GROWTH("Growth", false),
    MACHINE("The machine", false),
    GUARD("Guard", false);

    final String title;
    final boolean onEveryJdk;

    Section(String title, boolean onEveryJdk) {
      this.title = title;
      this.onEveryJdk = onEveryJdk;
    }

    Row row(Job job) {
      return new Row(this, job, Optional.empty(), OptionalDouble.empty(), OptionalDouble.empty());
    }

    Row row(String action, String model) {
      return row(Job.of(action, model));
    }
  }

  Row against(Job other) {
    return new Row(section, job, Optional.of(other), limit, elements);
  }

  /** Compares with another action on the same model. */
  Row against(String action) {
    return against(Job.of(action, job.model()));
  }

  Row within(double ratio) {
    return new Row(section, job, baseline, OptionalDouble.of(ratio), elements);
  }

  Row steps(double count) {
    return new Row(section, job, baseline, limit, OptionalDouble.of(count));
  }

  Row with(Job replacement) {
    return new Row(section, replacement, baseline, limit, elements);
  }

  /** Returns what a selection is matched against. */
  String key() {
    return section.name().toLowerCase(Locale.ROOT) + " " + job.name();
  }
}
