package io.queuenet.benchmarks.suite;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code bench guard}. */
@Command(name = "guard", description = "Exit 1 if a core has slowed against its in-run baseline.")
public final class GuardCommand implements Callable<Integer> {
  /** A regression is there every time; noise seldom is. */
  private static final int ATTEMPTS = 3;

  @Mixin private final SuiteOptions suite = new SuiteOptions();

  @Option(names = "--slowed", description = "Take away the vector kernels, to see the guard fail.")
  private boolean slowed;

  @Override
  public Integer call() {
    Harness harness = suite.harness();
    boolean regressed = false;
    for (Row row : suite.select(Catalogue.guard())) {
      regressed |= !holds(slowed ? row.with(row.job().plain()) : row, harness);
    }
    System.out.println(regressed ? "A core has regressed." : "No core has regressed.");
    return regressed ? 1 : 0;
  }

  private static boolean holds(Row row, Harness harness) {
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      Measurement measurement = Measurement.take(row, harness);
      System.out.println(measurement);
      if (!measurement.missesLimit()) {
        return true;
      }
      harness.forget();
    }
    return false;
  }
}
