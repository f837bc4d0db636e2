package io.queuenet.benchmarks.suite;

import static io.queuenet.benchmarks.suite.Job.U;
import static io.queuenet.benchmarks.suite.Row.Section.GROWTH;
import static io.queuenet.benchmarks.suite.Row.Section.GUARD;
import static io.queuenet.benchmarks.suite.Row.Section.KERNELS;
import static io.queuenet.benchmarks.suite.Row.Section.MACHINE;
import static io.queuenet.benchmarks.suite.Row.Section.PEERS;
import static io.queuenet.benchmarks.suite.Row.Section.PLANNING;
import static io.queuenet.benchmarks.suite.Row.Section.SMALL;
import static io.queuenet.benchmarks.suite.Row.Section.TARGETS;
import static io.queuenet.benchmarks.suite.Row.Section.THREADS;

import io.queuenet.benchmarks.workload.Actions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Every row of the suite and of the guard. */
final class Catalogue {
  static final Job CLOCK = Job.of("MachineBenchmark.multiply", "");
  static final Job MEMORY = Job.of("MachineBenchmark.copy", "");
  static final List<Integer> GROWTH_SIZES = List.of(1_000, 10_000, 100_000, 1_000_000);

  private static final String MVA = U.model();
  private static final String FOUR_CLASSES = "classes-50x4x30";
  private static final String TWENTY_CLASSES = "classes-1000x20x100";
  private static final double LATTICE_STEPS = 50 * 4 * Math.pow(31, 4);

  private Catalogue() {}

  static List<Row> suite() {
    return Stream.of(
            machine(), targets(), kernels(), small(), peers(), planning(), threads(), growth())
        .flatMap(List::stream)
        .toList();
  }

  /** Limits are two to four times the usual ratio: above the noise, below any lost fast path. */
  static List<Row> guard() {
    return List.of(
        GUARD.row("mva-kernel", MVA).against(U).within(0.22),
        GUARD.row("auto", "closed-10000x100000").against(U).within(1),
        GUARD.row("auto", "pools-100x2000").against(U).within(0.7),
        GUARD.row("mva", FOUR_CLASSES).against(U).within(18),
        GUARD.row("schweitzer", TWENTY_CLASSES).against(U).within(0.5),
        GUARD.row("linearizer", TWENTY_CLASSES).against(U).within(9),
        GUARD.row("jackson", "mesh-5000").against("textbook-traffic").within(0.6),
        GUARD
            .row("qna", "general-mesh-5000")
            .against(Job.of("textbook-traffic", "mesh-5000"))
            .within(1),
        GUARD
            .row("auto", "general-mesh-5000")
            .against(Job.of("textbook-traffic", "mesh-5000"))
            .within(30),
        GUARD.row("simulate", "mesh-100").against(U).within(110),
        GUARD.row("simulate", "services-100").against(U).within(220));
  }

  private static List<Row> machine() {
    return List.of(MACHINE.row(CLOCK), MACHINE.row(MEMORY));
  }

  private static List<Row> targets() {
    String scipy = "scipy-bicgstab";
    return List.of(
        TARGETS.row("auto", MVA).against(U).within(0.1),
        TARGETS.row("auto", "closed-10000x100000").against(U).within(1),
        TARGETS.row(Job.of("auto", "closed-1000000x1000000").heap(512)).against(U).within(40),
        TARGETS.row("auto", "pools-100x2000").against(U).within(1),
        TARGETS.row("auto", "pools-5000x100000").against(U).within(100),
        TARGETS.row(Job.of("mva", FOUR_CLASSES).heap(64)).against(U).within(10),
        TARGETS.row("schweitzer", TWENTY_CLASSES).against(U).within(0.3),
        TARGETS.row("linearizer", TWENTY_CLASSES).against(U).within(7),
        TARGETS.row("jackson", "mesh-5000").against(scipy).within(1),
        TARGETS.row("jackson", "mesh-100000").against(scipy).within(0.5),
        TARGETS.row("jackson", "mesh-1000000").against(scipy).within(0.5),
        TARGETS.row("jackson", "grid-90000").against("scipy-direct").within(1),
        TARGETS.row("qna", "general-mesh-100000").against(scipy).within(1),
        TARGETS.row("auto", "general-mesh-5000").against(scipy).within(100));
  }

  private static List<Row> kernels() {
    List<Row> twins =
        List.of(
            KERNELS.row("mva-kernel", MVA).against(U).steps(1e7),
            KERNELS.row("auto", "closed-10000x100000").against(U),
            KERNELS.row("convolution", MVA).against("textbook-convolution").steps(1e7),
            KERNELS.row("auto", "pools-100x2000").against("textbook-convolution"),
            KERNELS.row("mva", FOUR_CLASSES).against("textbook-lattice").steps(LATTICE_STEPS),
            KERNELS.row("schweitzer", TWENTY_CLASSES).against("textbook-schweitzer"),
            KERNELS.row("linearizer", TWENTY_CLASSES).against(U));
    List<Row> rows = new ArrayList<>();
    for (Row row : twins) {
      rows.add(row.job().action().equals("mva-kernel") ? row.within(0.2) : row);
      rows.add(row.with(row.job().plain()));
    }
    rows.add(KERNELS.row("traffic", "mesh-5000").against("textbook-traffic").steps(25_000));
    rows.add(KERNELS.row("traffic", "mesh-1000").against("ejml-lu").steps(5_000));
    rows.add(KERNELS.row("traffic", "grid-10000").against("ejml-lu"));
    rows.add(KERNELS.row("qna", "general-mesh-5000").against("textbook-qna").steps(25_000));
    return rows;
  }

  private static List<Row> small() {
    return List.of(
        SMALL.row("auto", "mesh-10"),
        SMALL.row("auto", "closed-10x20"),
        SMALL.row("auto", "pools-10x20"),
        SMALL.row("auto", "classes-10x2x5"),
        SMALL.row("qna", "general-mesh-10"),
        SMALL.row("auto", "general-mesh-10"));
  }

  private static List<Row> peers() {
    return List.of(
        PEERS.row("auto", MVA).against("octave-mva"),
        PEERS.row("schweitzer", TWENTY_CLASSES).against("octave-schweitzer"),
        PEERS.row("jackson", "mesh-5000").against("octave-jackson"));
  }

  private static List<Row> planning() {
    String planning = "PlanningBenchmark.";
    return List.of(
        PLANNING.row(planning + "prepared", "").against(planning + "fromScratch").within(0.1),
        PLANNING.row(planning + "gradient", "jackson").against(planning + "oneSolve").within(5),
        PLANNING.row(planning + "gradient", "qna").against(planning + "oneSolve").within(5),
        PLANNING.row(planning + "gradient", "closed").against(planning + "oneSolve").within(5),
        PLANNING.row(planning + "populationSweep", "").against(Job.of("mva", MVA)),
        PLANNING.row(planning + "sizing", ""),
        PLANNING.row("simulate", "mesh-100").steps((double) Actions.SIMULATED_EVENTS),
        PLANNING.row("simulate", "services-100").steps((double) Actions.SIMULATED_EVENTS),
        PLANNING.row("auto", "classes-10000x200x100x20"),
        PLANNING.row("read-json", "mesh-100000"),
        PLANNING.row("read-json", "mesh-1000000"),
        PLANNING.row("read-csv", "mesh-100000"),
        PLANNING.row("read-csv", "mesh-1000000"),
        PLANNING.row("read-yaml", "mesh-100000"),
        PLANNING.row("command", "mesh-10"),
        PLANNING.row("command", "closed-10x20"),
        PLANNING.row("command", "closed-10000x100000"),
        PLANNING.row("command", FOUR_CLASSES));
  }

  private static List<Row> threads() {
    return Stream.of(
            Job.of("mva", "classes-50x6x9"),
            Job.of("linearizer", TWENTY_CLASSES),
            Job.of("sweep", "general-mesh-1000"),
            Job.of("simulate", "mesh-100"))
        .map(job -> THREADS.row(job.onTwoThreads()).against(job))
        .toList();
  }

  private static List<Row> growth() {
    List<Row> rows = new ArrayList<>();
    for (String pattern :
        List.of(
            "auto mesh-M",
            "auto line-M",
            "auto ring-M",
            "auto grid-M",
            "auto hub-M",
            "auto clusters-M",
            "auto loops-M",
            "qna general-mesh-M",
            "auto closed-MxM",
            "auto closed-mesh-MxM")) {
      for (int size : GROWTH_SIZES) {
        String[] parts = pattern.replace("M", Integer.toString(size)).split(" ", -1);
        rows.add(GROWTH.row(Job.of(parts[0], parts[1]).heap(2048)));
      }
    }
    return rows;
  }
}
