package io.queuenet.benchmarks.jmh;

import io.queuenet.benchmarks.workload.Actions;
import io.queuenet.benchmarks.workload.ScratchFolder;
import java.io.IOException;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Times one action on one generated model, in a JVM of its own. */
@State(Scope.Benchmark)
public class SolveBenchmark {
  @Param("auto")
  public String action;

  @Param("mesh-5000")
  public String model;

  @Param("1")
  public int threads;

  private ScratchFolder folder;
  private Supplier<?> work;

  @Setup
  public void prepareAndCheck() throws IOException {
    folder = ScratchFolder.create();
    work = Actions.prepare(action, model, threads, folder.path());
  }

  @Benchmark
  public Object run() {
    return work.get();
  }

  @TearDown
  public void removeFiles() throws IOException {
    folder.close();
  }
}
