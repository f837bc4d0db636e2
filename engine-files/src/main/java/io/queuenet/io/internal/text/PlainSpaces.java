package io.queuenet.io.internal.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;

/**
 * Gives a plain space for each blank that only looks like one, as in text copied from a web page.
 * Tabs that indent are kept, since nobody can tell how wide they are.
 */
final class PlainSpaces extends Reader {
  private final Reader in;
  private boolean indenting = true;
  private boolean inWord;
  private boolean changed;

  PlainSpaces(Reader in) {
    this.in = new BufferedReader(in);
  }

  /** Tells whether anything read so far was replaced. */
  boolean changed() {
    return changed;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    for (int count = 0; count < length; count++) {
      int c = in.read();
      if (c < 0) {
        return count == 0 ? -1 : count;
      }
      if (standsForSpace(c)) {
        changed = true;
        c = ' ';
      }
      indenting = c == '\n' || c == '\r' || (indenting && (c == ' ' || c == '\t'));
      inWord = Character.isLetterOrDigit(c);
      buffer[offset + count] = (char) c;
    }
    return length;
  }

  private boolean standsForSpace(int c) throws IOException {
    if (c == '\t') {
      return !indenting;
    }
    if (c == '\u00A0') {
      return !inWord || !isBeforeNumberSign();
    }
    // Within a name, other spaces are part of its spelling.
    return c != ' ' && !inWord && Character.getType(c) == Character.SPACE_SEPARATOR;
  }

  /** After a plain space, the #1 of "Room #1" would be a comment. */
  private boolean isBeforeNumberSign() throws IOException {
    in.mark(2);
    boolean numbered = in.read() == '#' && Character.isLetterOrDigit(in.read());
    in.reset();
    return numbered;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
