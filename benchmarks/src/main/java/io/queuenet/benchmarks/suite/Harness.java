package io.queuenet.benchmarks.suite;

import io.queuenet.benchmarks.jmh.SolveBenchmark;
import io.queuenet.benchmarks.workload.ScratchFolder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Times jobs on one JDK, each once: ours in a JMH fork, the peers through their scripts. */
final class Harness {
  private static final int WARM_UPS = 4;
  private static final int ITERATIONS = 5;

  private final Path javaHome;
  private final TimeValue iteration;
  private final Peers peers;
  private final Map<Job, Timing> timings = new HashMap<>();

  Harness(Path javaHome, double iterationSeconds, Peers peers) {
    this.javaHome = javaHome;
    this.iteration = TimeValue.milliseconds((long) (1000 * iterationSeconds));
    this.peers = peers;
  }

  /** Returns the JDK's version, from the release file that every JDK has. */
  String version() {
    try {
      return Files.readAllLines(javaHome.resolve("release")).stream()
          .filter(line -> line.startsWith("JAVA_VERSION="))
          .map(line -> line.replaceAll(".*=|\"", ""))
          .findFirst()
          .orElse("unknown");
    } catch (IOException failure) {
      throw new UncheckedIOException(javaHome + " is not a JDK", failure);
    }
  }

  /** Returns nothing for a peer that is not installed. A wrong answer throws. */
  Optional<Timing> time(Job job) {
    return Peers.runs(job)
        ? peers.time(job)
        : Optional.of(timings.computeIfAbsent(job, this::fork));
  }

  void forget() {
    timings.clear();
  }

  private Timing fork(Job job) {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .jvm(javaHome.resolve("bin/java").toString())
            .jvmArgs(jvmArguments(job))
            .forks(1)
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.SECONDS)
            .warmupIterations(job.isSlow() ? 1 : WARM_UPS)
            .warmupTime(iteration)
            .measurementIterations(job.isSlow() ? 3 : ITERATIONS)
            .measurementTime(iteration)
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true);
    if (job.action().contains(".")) {
      options.include(job.action() + "$").param("kind", job.model());
    } else {
      options
          .include(SolveBenchmark.class.getName())
          .param("action", job.action())
          .param("model", job.model())
          .param("threads", Integer.toString(job.threads()));
    }
    try (ScratchFolder folder = ScratchFolder.create()) {
      return run(job, options, folder.path().resolve("jmh.log"));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static Timing run(Job job, ChainedOptionsBuilder options, Path log) throws IOException {
    try {
      RunResult run = new Runner(options.output(log.toString()).build()).runSingle();
      Result<?> allocated = run.getSecondaryResults().get("gc.alloc.rate.norm");
      return new Timing(
          run.getPrimaryResult().getStatistics().getPercentile(50),
          allocated == null ? 0 : allocated.getScore());
    } catch (RunnerException failure) {
      throw new IllegalStateException(job.name() + " failed:\n" + Files.readString(log), failure);
    }
  }

  /** The collector and pages are those of qn; the serial collector keeps one thread one thread. */
  private static String[] jvmArguments(Job job) {
    return List.of(
            "-Xms" + job.heapMegabytes() + "m",
            "-Xmx" + job.heapMegabytes() + "m",
            "-XX:+UseSerialGC",
            "-XX:+AlwaysPreTouch",
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+UseTransparentHugePages",
            job.vector() ? "--add-modules=jdk.incubator.vector" : "-Dqueuenet.vector=false")
        .toArray(new String[0]);
  }
}
