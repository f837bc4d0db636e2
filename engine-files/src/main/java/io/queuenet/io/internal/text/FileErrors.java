package io.queuenet.io.internal.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Plain messages for files that cannot be read or written. */
public final class FileErrors {
  private FileErrors() {}

  public static UncheckedIOException reading(String file, IOException cause) {
    return new UncheckedIOException(
        "cannot read " + file + ": " + reason(cause, "no such file"), cause);
  }

  public static UncheckedIOException writing(String file, IOException cause) {
    return new UncheckedIOException(
        "cannot write " + file + ": " + reason(cause, "no such directory"), cause);
  }

  private static String reason(IOException cause, String missing) {
    if (cause instanceof NoSuchFileException) {
      return missing;
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = cause instanceof FileSystemException fs ? fs.getReason() : cause.getMessage();
    return Objects.requireNonNullElse(reason, "input or output failed");
  }
}
