package io.queuenet.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;

/**
 * Writes a UTF-8 file whole or not at all, by renaming a finished neighbour over it. Links are
 * followed and permissions kept. Devices and pipes, which cannot be replaced, are written directly.
 */
public final class AtomicFile {
  private static final int MOST_LINKS = 40;

  /** Produces a file's text. It need not flush the writer, and must not close it. */
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private AtomicFile() {}

  /** Writes the file, or throws {@link UncheckedIOException} with a plain message. */
  public static void write(Path file, Content content) {
    try {
      if (Files.isDirectory(file)) {
        throw new IOException("it is a directory");
      }
      Path target = followLinks(file.toAbsolutePath());
      if (isDescriptor(target) || (Files.exists(target) && !Files.isRegularFile(target))) {
        try (OutputStream out = Files.newOutputStream(target, WRITE, APPEND)) {
          write(out, content);
        }
      } else {
        replace(target, content);
      }
    } catch (IOException e) {
      throw FileErrors.writing(file.toString(), e);
    } catch (UncheckedIOException e) {
      throw namesNoFile(e) ? FileErrors.writing(file.toString(), requireNonNull(e.getCause())) : e;
    }
  }

  /** Tells a writer's failure, merely wrapped, from one that already has a message of its own. */
  public static boolean namesNoFile(UncheckedIOException failure) {
    return String.valueOf(failure.getCause()).equals(failure.getMessage());
  }

  /**
   * Tells whether two paths lead to one regular file, present or yet to be written, through any
   * symbolic or hard links. Devices and pipes hold nothing that could be lost, and never do.
   */
  public static boolean isSameFile(Path one, Path other) {
    try {
      return (Files.exists(one) || Files.exists(other))
          ? Files.isRegularFile(one) && Files.isSameFile(one, other)
          : destination(one).equals(destination(other));
    } catch (IOException e) {
      // One is missing or out of reach, which reading or writing it will report.
      return false;
    }
  }

  private static Path destination(Path absent) throws IOException {
    Path target = followLinks(absent.toAbsolutePath());
    return target.resolveSibling(".").toRealPath().resolve(String.valueOf(target.getFileName()));
  }

  /** Writes to a stream as UTF-8, flushes it and leaves it open. */
  public static void write(OutputStream out, Content content) throws IOException {
    Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
    content.writeTo(writer);
    writer.flush();
  }

  private static Path followLinks(Path file) throws IOException {
    Path target = file;
    for (int links = 0; Files.isSymbolicLink(target) && !isDescriptor(target); links++) {
      if (links == MOST_LINKS) {
        throw new IOException("too many levels of symbolic links");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  /** Standard output may lead to a regular file, but the shell holds that file open. */
  private static boolean isDescriptor(Path file) {
    return file.startsWith("/dev/fd") || file.startsWith("/proc");
  }

  private static void replace(Path target, Content content) throws IOException {
    boolean exists = Files.exists(target);
    if (exists && !Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    try (TemporaryFile temporary = new TemporaryFile(target)) {
      Path partial = temporary.path();
      try (FileChannel channel = FileChannel.open(partial, CREATE_NEW, WRITE)) {
        PosixFileAttributeView old =
            Files.getFileAttributeView(target, PosixFileAttributeView.class);
        if (exists && old != null) {
          Files.setPosixFilePermissions(partial, old.readAttributes().permissions());
        }
        write(Channels.newOutputStream(channel), content);
        channel.force(false);
      }
      Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
    }
  }
}
