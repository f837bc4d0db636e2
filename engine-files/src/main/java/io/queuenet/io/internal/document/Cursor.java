package io.queuenet.io.internal.document;

import io.queuenet.internal.Text;
import io.queuenet.io.internal.document.Tokens.Kind;
import io.queuenet.io.internal.text.Faults;
import io.queuenet.io.internal.text.Words;
import java.io.IOException;
import java.util.List;

/**
 * Stands on one value of a document and reads it in the shape that the caller expects. A value of
 * another shape is reported and passed over.
 */
final class Cursor {
  /** Reads the value of one key. */
  interface EntryReader {
    void read(String key) throws IOException;
  }

  /** Reads one item of a list. */
  interface ItemReader {
    void read() throws IOException;
  }

  private final Tokens tokens;
  private final Faults faults;
  private Kind kind = Kind.NOTHING;

  Cursor(Tokens tokens, Faults faults) {
    this.tokens = tokens;
    this.faults = faults;
  }

  Kind advance() throws IOException {
    kind = tokens.next();
    return kind;
  }

  boolean isMap() {
    return kind == Kind.MAP;
  }

  void skip() throws IOException {
    tokens.skip(kind);
  }

  /** Returns a single value, or an empty text if there is none. */
  String text() throws IOException {
    if (kind == Kind.SCALAR) {
      return tokens.text();
    }
    if (kind != Kind.NOTHING) {
      mismatch("a single value");
    }
    return "";
  }

  String name() throws IOException {
    return Words.name(text());
  }

  void list(ItemReader items) throws IOException {
    if (expect(Kind.LIST, "a list")) {
      while (advance() != Kind.END) {
        items.read();
      }
    }
  }

  /** Reads a map whose keys are names. The caller looks for duplicates. */
  void map(String shape, EntryReader entries) throws IOException {
    if (expect(Kind.MAP, shape)) {
      while (advance() != Kind.END) {
        String key = Words.name(tokens.text());
        faults.enter(key);
        advance();
        entries.read(key);
        faults.leave();
      }
    }
  }

  /** Reads a map with fixed keys, and returns a bit for each that it has, by position. */
  int fields(List<String> keys, EntryReader fields) throws IOException {
    int given = 0;
    boolean isMap = expect(Kind.MAP, "a map of keys and values");
    while (isMap && advance() != Kind.END) {
      String key = tokens.text();
      int index = keys.indexOf(key);
      boolean fresh = index >= 0 && (given & (1 << index)) == 0;
      faults.enter(key);
      if (!fresh && !key.startsWith(Keys.OWN_PREFIX)) {
        faults.add(index >= 0 ? "is given twice" : unknown(key, keys));
      }
      advance();
      if (fresh) {
        given |= 1 << index;
        fields.read(key);
      } else {
        skip();
      }
      faults.leave();
    }
    return given;
  }

  private static String unknown(String key, List<String> keys) {
    if (!key.isEmpty() && Character.isDigit(key.charAt(0))) {
      return "unknown key; inside { } a comma ends a value, so write numbers as 1234.5";
    }
    if (key.contains(":")) {
      return "unknown key; put a space after the colon";
    }
    String suggestion = Text.suggestion(key, keys);
    return "unknown key"
        + (suggestion.isEmpty() ? "; the keys here are " + String.join(", ", keys) : suggestion);
  }

  private boolean expect(Kind expected, String shape) throws IOException {
    if (kind != expected && !isNull()) {
      mismatch(shape);
      return false;
    }
    return kind == expected;
  }

  private boolean isNull() throws IOException {
    return kind == Kind.NOTHING
        || (kind == Kind.SCALAR && (tokens.text().equals("null") || tokens.text().equals("~")));
  }

  private void mismatch(String shape) throws IOException {
    String found =
        kind == Kind.SCALAR ? Words.quote(tokens.text()) : kind == Kind.MAP ? "a map" : "a list";
    faults.add("must be " + shape + ", not " + found);
    skip();
  }
}
