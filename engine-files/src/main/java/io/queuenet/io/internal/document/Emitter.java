package io.queuenet.io.internal.document;

import io.queuenet.internal.model.Attribute;
import io.queuenet.io.internal.text.Spelling;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Lays out YAML or JSON as people write it: an entry to a line, with small maps and lists inline,
 * where the two languages differ only in their quotes.
 */
final class Emitter {
  /** What other programs would take for something other than a name. */
  private static final Set<String> RESERVED =
      Set.of("y", "n", "yes", "no", "on", "off", "true", "false", "null");

  /** YAML wants a longer key announced by a question mark. */
  private static final int LONGEST_PLAIN_KEY = 1000;

  private static final class Block {
    final String brackets;
    final boolean item;
    boolean empty = true;

    Block(String brackets, boolean item) {
      this.brackets = brackets;
      this.item = item;
    }
  }

  private final Writer out;
  private final boolean json;
  private final Deque<Block> open = new ArrayDeque<>();

  /** Opens the document's map. */
  Emitter(Writer out, boolean json) throws IOException {
    this.out = out;
    this.json = json;
    push("{}", true);
  }

  void entry(String key, String value) throws IOException {
    key(key);
    out.write(" " + value);
  }

  void item(String value) throws IOException {
    newLine();
    out.write(json ? value : "- " + value);
  }

  void openMap(String key) throws IOException {
    key(key);
    push("{}", false);
  }

  void openList(String key) throws IOException {
    key(key);
    push("[]", false);
  }

  void openItem() throws IOException {
    item("");
    push("{}", true);
  }

  void close() throws IOException {
    Block block = open.pop();
    if (json) {
      out.write((block.empty ? "" : "\n" + indent()) + block.brackets.charAt(1));
    } else if (block.empty) {
      out.write(" " + block.brackets);
    }
    if (open.isEmpty()) {
      out.write('\n');
    }
  }

  static StringJoiner inlineMap() {
    return new StringJoiner(", ", "{", "}");
  }

  /** Returns an entry for an inline map. */
  String pair(String key, String value) {
    String text = text(key);
    return (isLong(text) ? "? " : "") + text + ": " + value;
  }

  /** Returns an attribute's value: a number or a flag as it is, and any other word as text. */
  String value(Attribute attribute, double value) {
    String spelt = Spelling.of(attribute, value);
    boolean word = Character.isLetter(spelt.charAt(0)) && attribute.unit() != Attribute.Unit.FLAG;
    return word ? text(spelt) : spelt;
  }

  String list(Stream<String> names) {
    return names.map(this::text).collect(Collectors.joining(", ", "[", "]"));
  }

  String text(String value) {
    if (!json && isPlain(value)) {
      return value;
    }
    StringBuilder quoted = new StringBuilder(value.length() + 2).append('"');
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c == '"' || c == '\\') {
        quoted.append('\\').append(c);
      } else if (Character.isISOControl(c) || c == '\u2028' || c == '\u2029' || c >= '\uFEFF') {
        quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        quoted.append(c);
      }
    }
    return quoted.append('"').toString();
  }

  private static boolean isPlain(String value) {
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (!Character.isLetter(c) && (i == 0 || "0123456789 _-./".indexOf(c) < 0)) {
        return false;
      }
    }
    return !value.isEmpty()
        && !value.endsWith(" ")
        && !RESERVED.contains(value.toLowerCase(Locale.ROOT));
  }

  private void key(String key) throws IOException {
    newLine();
    String text = text(key);
    out.write(isLong(text) ? "? " + text + "\n" + indent() + ":" : text + ":");
  }

  private boolean isLong(String key) {
    return !json && key.length() > LONGEST_PLAIN_KEY;
  }

  private void push(String brackets, boolean item) throws IOException {
    if (json) {
      out.write((item ? "" : " ") + brackets.charAt(0));
    }
    open.push(new Block(brackets, item));
  }

  private void newLine() throws IOException {
    Block block = open.element();
    if (json || !block.item || !block.empty) {
      out.write((json && !block.empty ? ",\n" : "\n") + indent());
    }
    block.empty = false;
  }

  private String indent() {
    return "  ".repeat(json ? open.size() : open.size() - 1);
  }
}
