package io.queuenet.io.internal.text;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;

/**
 * The name of a hidden file that is deleted on closing, or if the JVM ends first, as on SIGINT or
 * SIGTERM. Once closed it leaves nothing registered with the JVM.
 *
 * <p>{@link java.io.File#deleteOnExit} cannot be undone, so it is called only once shutdown has
 * begun. It deletes after all hooks have ended, so an embedder's hook can still finish a write.
 */
final class TemporaryFile implements Closeable {
  private final Path path;
  private final Thread hook;

  TemporaryFile(Path neighbour) {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    path = neighbour.resolveSibling(".queuenet-" + unique + ".tmp");
    hook = new Thread(this::deleteOnExit, "queuenet-cleanup");
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      deleteOnExit();
    }
  }

  Path path() {
    return path;
  }

  @Override
  public void close() throws IOException {
    try {
      Files.deleteIfExists(path);
    } finally {
      removeHook();
    }
  }

  private void deleteOnExit() {
    if (path.getFileSystem().equals(FileSystems.getDefault())) {
      path.toFile().deleteOnExit();
    }
  }

  private void removeHook() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook has started, and finds nothing to delete.
    }
  }
}
