package io.queuenet.io.internal.document;

import io.queuenet.internal.model.Attribute;
import io.queuenet.io.internal.document.Tokens.Kind;
import io.queuenet.io.internal.text.Faults;
import io.queuenet.io.internal.text.Words;
import java.io.IOException;
import java.util.ArrayList;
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

  /** Reads the value of one attribute. */
  interface AttributeReader {
    void read(Attribute attribute) throws IOException;
  }

  /** Reads an item that has a name, and gives that to its label. */
  interface NamedReader {
    void read(Label label) throws IOException;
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

  boolean isList() {
    return kind == Kind.LIST;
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

  /**
   * Reads a map with fixed keys, and returns how many of them it has. Attributes go to one reader,
   * also from the maps within it, and all other keys to another.
   */
  int fields(Keys keys, EntryReader others, AttributeReader attributes) throws IOException {
    long given = 0;
    boolean isMap = isMap() || expect(Kind.MAP, "a map of " + String.join(", ", keys.names()));
    while (isMap && advance() != Kind.END) {
      String key = tokens.text();
      int index = keys.names().indexOf(key);
      boolean fresh = index >= 0 && (given & (1L << index)) == 0;
      faults.enter(key);
      if (!fresh && !key.startsWith(Keys.OWN_PREFIX)) {
        faults.add(index >= 0 ? "is given twice" : keys.unknown(key));
      }
      advance();
      given |= fresh ? 1L << index : 0;
      Keys group = keys.groups().get(key);
      if (!fresh) {
        skip();
      } else if (group != null) {
        fields(group, others, attributes);
      } else if (keys.isAttribute(key)) {
        attributes.read(keys.attribute(key));
      } else {
        others.read(key);
      }
      faults.leave();
    }
    return Long.bitCount(given);
  }

  /** Reads a map with fixed keys, none of them an attribute. */
  int fields(Keys keys, EntryReader entries) throws IOException {
    return fields(keys, entries, attribute -> skip());
  }

  /** Reads the items of a section such as {@code stations}, each a map like the example. */
  void items(String example, NamedReader items) throws IOException {
    int[] count = {0};
    list(
        () -> {
          Label label = new Label(count[0]++);
          faults.enter(label);
          if (isMap()) {
            items.read(label);
          } else {
            faults.add("must be a map such as " + example);
            skip();
          }
          faults.leave();
        });
  }

  /** Reads a list of names. */
  List<String> names() throws IOException {
    List<String> names = new ArrayList<>();
    list(() -> names.add(name()));
    return names;
  }

  private boolean expect(Kind expected, String shape) throws IOException {
    if (kind != expected && !isNull()) {
      mismatch(shape);
      return false;
    }
    return kind == expected;
  }

  boolean isNull() throws IOException {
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
