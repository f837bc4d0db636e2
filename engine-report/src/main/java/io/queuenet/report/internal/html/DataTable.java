package io.queuenet.report.internal.html;

import io.queuenet.report.internal.output.Fields;
import io.queuenet.report.internal.output.JsonOutput;
import java.io.StringWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table that the reader can sort and filter. The rows travel as data, and the page's script draws
 * a hundred at a time, which keeps a page of many thousands quick.
 */
final class DataTable {
  private DataTable() {}

  /** Returns a cell that shows a figure, and beneath it a half-width if it has one. */
  static @Nullable Object cell(@Nullable Double figure, @Nullable Double halfWidth) {
    return figure == null || halfWidth == null ? figure : List.of(figure, halfWidth);
  }

  /** Adds a table. A column whose heading ends in a percent sign holds shares. */
  static void add(Markup markup, String id, List<String> headings, Iterable<List<?>> rows) {
    StringWriter json = new StringWriter();
    JsonOutput.write(new Fields().put("headings", headings).put("rows", rows), json);
    markup.open("div", "class", "table", "id", id);
    // In JSON a '<' can only be inside a string, where its escape cannot end the element.
    markup.open("script", "type", "application/json");
    markup.trusted(json.toString().replace("<", "\\u003c")).close("script");
    markup.element("noscript", "This table needs JavaScript.").close("div");
  }
}
