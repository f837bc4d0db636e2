package io.queuenet.benchmarks.study;

import io.queuenet.internal.generate.Networks;
import io.queuenet.io.ModelReader;
import io.queuenet.io.ModelWriter;
import io.queuenet.model.Network;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.IntSupplier;

/**
 * Times writing and reading a mesh with five moves per station, at 10^5 and 10^6 stations. Times
 * are the thread's CPU time, which leaves out the disk and the garbage collector.
 */
public final class LoadStudy {
  private static final int SMALL = 100_000;
  private static final int LARGE = 1_000_000;
  private static final long SEED = 1;

  private LoadStudy() {}

  public static void main(String[] args) throws IOException {
    System.out.println("Heap: " + (Runtime.getRuntime().maxMemory() >> 20) + " MB\n");
    System.out.println("| Format | Stations | MB | Write, s | Read, s | Read, us per station |");
    System.out.println("|---|---|---|---|---|---|");
    for (String extension : new String[] {"json", "csv"}) {
      measure(extension, SMALL, 3);
      measure(extension, LARGE, 1);
    }
    measure("yaml", SMALL, 2);
  }

  private static void measure(String extension, int stations, int repeats) throws IOException {
    Path file = Files.createTempFile("mesh", "." + extension);
    Path routing = Files.createTempFile("routing", ".csv");
    try {
      ModelWriter.Builder writer = ModelWriter.builder();
      ModelReader.Builder reader = ModelReader.builder();
      if (extension.equals("csv")) {
        writer.routing(routing);
        reader.routing(routing);
      }
      double write = write(writer.build(), file, stations, repeats);
      double read = best(repeats, stations, () -> reader.build().read(file).stationNames().size());
      System.out.printf(
          Locale.ROOT,
          "| %s | %,d | %d | %.2f | %.2f | %.1f |%n",
          extension.toUpperCase(Locale.ROOT),
          stations,
          (Files.size(file) + Files.size(routing)) >> 20,
          write,
          read,
          read * 1e6 / stations);
    } finally {
      Files.delete(file);
      Files.delete(routing);
    }
  }

  /** On its own, so that the mesh is garbage by the time that it is read back. */
  private static double write(ModelWriter writer, Path file, int stations, int repeats) {
    Network mesh = Networks.mesh(stations, SEED);
    return best(repeats, 0, () -> writer.write(mesh, file).size());
  }

  private static double best(int repeats, int expected, IntSupplier work) {
    long best = Long.MAX_VALUE;
    for (int repeat = 0; repeat < repeats; repeat++) {
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      if (work.getAsInt() != expected) {
        throw new IllegalStateException("the mesh was not kept whole");
      }
      best = Math.min(best, ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
    }
    return best / 1e9;
  }
}
