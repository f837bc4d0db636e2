package io.queuenet.report.internal.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The frame of a report: its head, its verdict, and its sections in order. */
final class Page {
  private static final String POLICY =
      "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'";

  private final Markup markup = new Markup();

  /** Starts a page with the verdict, a line on how it was reached, and any warnings. */
  Page(Optional<String> name, String verdict, String basis, List<String> warnings) {
    String title = name.orElse("Queueing network");
    markup.trusted("<!doctype html>\n").open("html", "lang", "en").open("head");
    markup.open("meta", "charset", "utf-8");
    markup.open("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
    markup.open("meta", "http-equiv", "Content-Security-Policy", "content", POLICY);
    markup.element("title", title).open("style").trusted(resource("report.css")).close("style");
    markup.close("head").open("body").open("header").element("h1", title);
    markup.element("p", verdict, "id", "verdict").element("p", basis, "class", "note");
    for (String warning : warnings) {
      markup.element("p", "Warning: " + warning, "class", "warning");
    }
    markup.close("header");
  }

  /** Adds a heading and a note, and returns the markup to go on with. */
  Markup section(String heading, String note) {
    markup.element("h2", heading);
    return note.isEmpty() ? markup : markup.element("p", note, "class", "note");
  }

  String finish() {
    markup.open("script").trusted(resource("report.js")).close("script");
    return markup.close("body").close("html") + "\n";
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
