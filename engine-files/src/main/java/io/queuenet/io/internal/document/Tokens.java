package io.queuenet.io.internal.document;

import java.io.Closeable;
import java.io.IOException;

/** A YAML or JSON document as a stream. In a map, a scalar key comes before each value. */
interface Tokens extends Closeable {
  enum Kind {
    MAP,
    LIST,
    /** Closes a map or a list. */
    END,
    SCALAR,
    /** A value left out. */
    NOTHING,
    END_OF_FILE
  }

  Kind next() throws IOException;

  /** Returns the current scalar as it was written, so that {@code 007} and {@code no} survive. */
  String text() throws IOException;

  int line();

  /** Passes over the value that starts with the current token. */
  default void skip(Kind first) throws IOException {
    int depth = first == Kind.MAP || first == Kind.LIST ? 1 : 0;
    while (depth > 0) {
      Kind kind = next();
      depth += kind == Kind.MAP || kind == Kind.LIST ? 1 : kind == Kind.END ? -1 : 0;
    }
  }
}
