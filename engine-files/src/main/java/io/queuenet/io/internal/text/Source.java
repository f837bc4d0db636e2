package io.queuenet.io.internal.text;

import io.queuenet.error.TooLargeException;
import io.queuenet.internal.Budget;
import io.queuenet.internal.WarningCode;
import io.queuenet.model.Warning;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A named text that can be read more than once. What comes through a pipe is kept in memory. */
public final class Source {
  private static final int CHUNK_BYTES = 1 << 16;
  private static final int HEAD_CHARACTERS = 1 << 16;

  private final String name;
  private final long size;
  private final @Nullable Path file;
  private final List<byte[]> chunks;
  private boolean doubtfulEncoding;
  private boolean plainSpaces;

  private Source(String name, long size, @Nullable Path file, List<byte[]> chunks) {
    this.name = name;
    this.size = size;
    this.file = file;
    this.chunks = chunks;
  }

  public static Source of(Path file) {
    String name = file.toString();
    try {
      if (Files.isDirectory(file)) {
        throw new IOException("it is a directory");
      }
      try (InputStream in = Files.newInputStream(file)) {
        return Files.isRegularFile(file)
            ? new Source(name, Files.size(file), file, List.of())
            : of(in, name);
      }
    } catch (IOException e) {
      throw FileErrors.reading(name, e);
    }
  }

  /** Reads a stream to its end, and leaves it open. */
  public static Source of(InputStream in, String name) {
    List<byte[]> chunks = new ArrayList<>();
    long size = 0;
    try {
      while (size % CHUNK_BYTES == 0) {
        byte[] chunk = new byte[CHUNK_BYTES];
        int length = in.readNBytes(chunk, 0, CHUNK_BYTES);
        if (length == 0) {
          break;
        }
        chunks.add(chunk);
        size += length;
        checkSize(name, size, Limits.FILE_BYTES, "");
        if (size > Budget.heapBytes() / 3) {
          throw Limits.memory(name);
        }
      }
    } catch (IOException e) {
      throw FileErrors.reading(name, e);
    }
    return new Source(name, size, null, chunks);
  }

  /** Returns the file, unless the text came from a stream or a pipe. */
  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  public String name() {
    return name;
  }

  /** Refuses a file past its format's limit, or one that the heap has no hope of holding. */
  public void requireAtMost(long bytes, String advice) {
    checkSize(name, size, bytes, advice);
    if (size > Budget.heapBytes()) {
      throw Limits.memory(name);
    }
  }

  private static void checkSize(String name, long size, long limit, String advice) {
    if (size > limit) {
      throw new TooLargeException(
          name + ": larger than the limit of " + limit / Limits.MEGABYTE + " MB" + advice);
    }
  }

  /** Opens the text, decoded and without its byte-order mark. */
  public Reader open() throws IOException {
    InputStream bytes = bytes();
    try {
      Reader text = Encoding.decode(bytes, name, () -> doubtfulEncoding = true);
      return plainSpaces ? new PlainSpaces(text) : text;
    } catch (IOException | RuntimeException e) {
      bytes.close();
      throw e;
    }
  }

  /** Returns the text with {@linkplain PlainSpaces plain spaces}, if that changes it. */
  public Optional<Source> withPlainSpaces() throws IOException {
    try (PlainSpaces text = new PlainSpaces(open())) {
      char[] skipped = new char[HEAD_CHARACTERS];
      while (!text.changed()) {
        if (text.read(skipped) < 0) {
          return Optional.empty();
        }
      }
    }
    Source plain = new Source(name, size, file, chunks);
    plain.plainSpaces = true;
    return Optional.of(plain);
  }

  /** Returns what is doubtful about the text read so far. */
  public List<Warning> warnings() {
    return doubtfulEncoding
        ? List.of(
            WarningCode.INPUT_ASSUMED.of(
                name + " was read as Windows-1252; if its names look wrong, save it as UTF-8"))
        : List.of();
  }

  /** Returns the start of the text, from which its format and layout are told. */
  public String head() throws IOException {
    try (Reader in = open()) {
      char[] head = new char[(int) Math.min(size, HEAD_CHARACTERS)];
      int length = 0;
      while (length < head.length) {
        int count = in.read(head, length, head.length - length);
        if (count < 0) {
          break;
        }
        length += count;
      }
      return new String(head, 0, length);
    }
  }

  private InputStream bytes() throws IOException {
    if (file != null) {
      return Files.newInputStream(file);
    }
    List<InputStream> parts = new ArrayList<>();
    long left = size;
    for (byte[] chunk : chunks) {
      parts.add(new ByteArrayInputStream(chunk, 0, (int) Math.min(left, CHUNK_BYTES)));
      left -= CHUNK_BYTES;
    }
    return new SequenceInputStream(Collections.enumeration(parts));
  }
}
