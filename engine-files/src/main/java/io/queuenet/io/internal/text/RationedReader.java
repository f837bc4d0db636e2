package io.queuenet.io.internal.text;

import io.queuenet.error.TooLargeException;
import java.io.IOException;
import java.io.Reader;

/** Stops a parser that reads on and on without delivering anything, before it fills the heap. */
public final class RationedReader extends Reader {
  private static final int LOOK_AHEAD = 1 << 15;

  private final Reader in;
  private final String file;
  private final String piece;
  private final int ration;
  private long used;
  private int line = 1;

  /** {@code piece} names what the parser delivers, such as "row". */
  public RationedReader(Source source, String piece, int ration) throws IOException {
    this.in = source.open();
    this.file = source.name();
    this.piece = piece;
    this.ration = ration;
  }

  /** Notes that the parser delivered a piece, on this line. */
  public void renew(int lineReached) {
    used = 0;
    line = lineReached;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    if (used > ration + LOOK_AHEAD) {
      throw new TooLargeException(
          "%s:%s: a %s is longer than the limit of %s characters; is a quote left open?"
              .formatted(file, line, piece, ration));
    }
    // The YAML parser overruns its buffer if a read fills it and ends within a surrogate pair.
    int count = in.read(buffer, offset, length > 1 ? length - 1 : length);
    if (count > 0 && count < length && Character.isHighSurrogate(buffer[offset + count - 1])) {
      count += Math.max(0, in.read(buffer, offset + count, 1));
    }
    used += count;
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
