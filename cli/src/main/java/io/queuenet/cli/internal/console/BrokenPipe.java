package io.queuenet.cli.internal.console;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.file.FileSystemException;
import java.util.Optional;

/**
 * Recognises a write to a pipe whose reader has gone. Java gives only the system's text for it, in
 * the user's language, so that text is learnt by breaking a pipe of our own.
 */
public final class BrokenPipe {
  private BrokenPipe() {}

  public static boolean caused(UncheckedIOException failure) {
    return Optional.ofNullable(failure.getCause())
        // The message of this kind is a file's name, which could be anything.
        .filter(cause -> !(cause instanceof FileSystemException))
        .map(Throwable::getMessage)
        .filter(text -> Optional.of(text).equals(systemText()))
        .isPresent();
  }

  private static Optional<String> systemText() {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      } catch (IOException broken) {
        return Optional.ofNullable(broken.getMessage());
      }
    } catch (IOException noPipe) {
      // Then the failure is reported as any other.
    }
    return Optional.empty();
  }
}
