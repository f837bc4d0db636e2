package io.queuenet.io.internal.xml;

import io.queuenet.error.InvalidModelException;
import io.queuenet.io.internal.text.Words;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;

/** Streams indented XML. Attributes are given as a name, its value, the next name and so on. */
public final class XmlWriter {
  public static final String SCHEMA_INSTANCE = "http://www.w3.org/2001/XMLSchema-instance";

  private final Writer out;
  private final Deque<String> open = new ArrayDeque<>();

  public XmlWriter(Writer out) throws IOException {
    this.out = out;
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
  }

  public void open(String tag, String... attributes) throws IOException {
    start(tag, attributes);
    out.write(">\n");
    open.push(tag);
  }

  public void close() throws IOException {
    String tag = open.pop();
    out.write("  ".repeat(open.size()) + "</" + tag + ">\n");
  }

  public void empty(String tag, String... attributes) throws IOException {
    start(tag, attributes);
    out.write("/>\n");
  }

  public void text(String tag, String text, String... attributes) throws IOException {
    start(tag, attributes);
    out.write(">" + escape(text) + "</" + tag + ">\n");
  }

  private void start(String tag, String[] attributes) throws IOException {
    out.write("  ".repeat(open.size()) + "<" + tag);
    for (int i = 0; i < attributes.length; i += 2) {
      out.write(" " + attributes[i] + "=\"" + escape(attributes[i + 1]) + "\"");
    }
  }

  /** Unlike the JDK's writer, this keeps tabs and line ends in attributes. */
  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> escaped.append("&amp;");
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '"' -> escaped.append("&quot;");
        case '\t', '\n', '\r' -> escaped.append("&#").append((int) c).append(';');
        default -> {
          if (c < ' ' || c > '\uFFFD') {
            throw new InvalidModelException(
                "", Words.printable(Words.quote(text)) + " has a character that XML cannot hold");
          }
          escaped.append(c);
        }
      }
    }
    return escaped.toString();
  }
}
