package io.queuenet.io.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Sends SIGTERM to another JVM in the middle of a write. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(60)
class ShutdownTest {
  @TempDir Path folder;

  @Test
  void aSignalLeavesTheOldFileAndNothingElse() throws Exception {
    assertThat(terminate("abrupt")).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("a");
  }

  @Test
  void anEmbeddersHookCanFinishAWriteAndStartAnother() throws Exception {
    assertThat(terminate("graceful")).hasContent("new");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a", "last");
  }

  private Path terminate(String manner) throws IOException, InterruptedException {
    Path file = Files.writeString(folder.resolve("a"), "old");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Embedder.class.getName(),
                file.toString(),
                manner)
            .start();
    try {
      assertThat(process.inputReader().readLine()).isEqualTo("writing");
      assertThat(folder.toFile().list()).hasSize(2);
      process.destroy();
      process.waitFor();
    } finally {
      process.destroyForcibly();
    }
    return file;
  }

  static final class Embedder {
    private Embedder() {}

    public static void main(String[] arguments) {
      Path file = Path.of(arguments[0]);
      Semaphore stopping = new Semaphore(0);
      Semaphore written = new Semaphore(0);
      Runnable finish =
          () -> {
            AtomicFile.write(file.resolveSibling("last"), out -> out.write("words"));
            stopping.release();
            written.acquireUninterruptibly();
          };
      if (arguments[1].equals("graceful")) {
        Runtime.getRuntime().addShutdownHook(new Thread(finish));
      }
      try {
        AtomicFile.write(
            file,
            out -> {
              out.write("new");
              System.out.println("writing");
              stopping.acquireUninterruptibly();
            });
      } finally {
        written.release();
      }
    }
  }
}
