package io.queuenet.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;

/** Decodes UTF-8, and each byte that is not UTF-8 as Windows-1252: edited files often mix them. */
final class WesternReader extends Reader {
  private static final int BUFFER = 1 << 13;

  /** Western words have few accented letters together; other scripts have little else. */
  private static final int DOUBTFUL_RUN = 4;

  private static final int RUN_GAP = 2;

  private final InputStream in;
  private final Runnable onDoubt;
  private final CharsetDecoder utf8 = UTF_8.newDecoder();
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
  private final CharBuffer text = CharBuffer.allocate(BUFFER).flip();
  private boolean ended;

  WesternReader(InputStream in, Runnable onDoubt) {
    this.in = in;
    this.onDoubt = onDoubt;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    while (!text.hasRemaining()) {
      if (ended) {
        return -1;
      }
      refill();
    }
    int count = Math.min(length, text.remaining());
    text.get(buffer, offset, count);
    return count;
  }

  private void refill() throws IOException {
    bytes.compact();
    int count = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < bytes.remaining();
    bytes.position(bytes.position() + count).flip();
    text.clear();
    int run = 0;
    int previous = 0;
    while (utf8.decode(bytes, text, ended).isError()) {
      run = text.position() - previous <= RUN_GAP ? run + 1 : 1;
      previous = text.position();
      text.put(new String(new byte[] {bytes.get()}, Charset.forName("windows-1252")));
      if (run == DOUBTFUL_RUN) {
        onDoubt.run();
      }
    }
    text.flip();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
