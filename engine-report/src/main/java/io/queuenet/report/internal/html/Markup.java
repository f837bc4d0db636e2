package io.queuenet.report.internal.html;

import io.queuenet.internal.Text;

/** Builds HTML and SVG. Text and attribute values are always escaped, so names stay text. */
final class Markup {
  private final StringBuilder html = new StringBuilder();

  /** Opens an element. Attributes alternate between name and value. */
  Markup open(String tag, Object... attributes) {
    html.append('<').append(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      Object value = attributes[i + 1];
      html.append(' ').append(attributes[i]).append("=\"");
      text(value instanceof Double real ? Text.number(real, 5) : value.toString());
      html.append('"');
    }
    html.append('>');
    return this;
  }

  Markup close(String tag) {
    html.append("</").append(tag).append('>');
    return this;
  }

  Markup element(String tag, String text, Object... attributes) {
    return open(tag, attributes).text(text).close(tag);
  }

  Markup text(String text) {
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      switch (letter) {
        case '<' -> html.append("&lt;");
        case '>' -> html.append("&gt;");
        case '&' -> html.append("&amp;");
        case '"' -> html.append("&quot;");
        default -> html.append(letter);
      }
    }
    return this;
  }

  /** Adds markup, style or script of our own. Never pass it anything from a model. */
  Markup trusted(String source) {
    html.append(source);
    return this;
  }

  @Override
  public String toString() {
    return html.toString();
  }
}
