package io.queuenet.io.internal.document;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.Range;
import io.queuenet.internal.draft.NetworkDraft;
import io.queuenet.io.internal.document.Tokens.Kind;
import io.queuenet.io.internal.text.DecimalMarks.Convention;
import io.queuenet.io.internal.text.Faults;
import io.queuenet.io.internal.text.PathSearch;
import io.queuenet.io.internal.text.Source;
import io.queuenet.io.internal.text.Values;
import io.queuenet.model.Network;
import java.io.IOException;

/** Reads a model file, YAML or JSON, as a stream: no tree of the document is ever built. */
public final class DocumentReader {
  private final Source source;
  private final boolean json;
  private Faults faults;
  private Values values;
  private NetworkDraft draft = new NetworkDraft();

  private DocumentReader(Source source, boolean json) {
    this.source = source;
    this.json = json;
    this.faults = new Faults(source.name());
    this.values = new Values(faults, Convention.POINT);
  }

  public static Network readJson(Source source) throws IOException {
    return read(source, true);
  }

  public static Network readYaml(Source source) throws IOException {
    return read(source, false);
  }

  /** Odd blanks are replaced only in a file that fails with them: elsewhere they may be meant. */
  private static Network read(Source source, boolean json) throws IOException {
    try {
      return new DocumentReader(source, json).read();
    } catch (InvalidModelException invalid) {
      return new DocumentReader(source.withPlainSpaces().orElseThrow(() -> invalid), json).read();
    }
  }

  private Network read() throws IOException {
    parse();
    if (values.guessedWrong()) {
      faults = new Faults(source.name());
      values = values.corrected(faults);
      draft = new NetworkDraft();
      parse();
    }
    values.warnings().forEach(draft::warn);
    source.warnings().forEach(draft::warn);
    values.finish().ifPresent(draft::timeUnit);
    return faults.build(draft, this::findLines);
  }

  private Tokens open() throws IOException {
    return json ? new JsonTokens(source, faults) : new YamlTokens(source, faults);
  }

  private void parse() throws IOException {
    try (Tokens tokens = open()) {
      faults.follow(source.name(), tokens::line);
      Cursor cursor = new Cursor(tokens, faults);
      Kind first = cursor.advance();
      if (first == Kind.END_OF_FILE) {
        throw faults.fatal(0, "is empty; a model needs stations and classes");
      }
      if (first != Kind.MAP) {
        int line = tokens.line();
        cursor.skip();
        throw faults.fatal(line, "is not a model, which is a map with stations and classes");
      }
      cursor.fields(Keys.MODEL, key -> readKey(key, cursor, tokens.line()));
      Kind rest = cursor.advance();
      // A closing --- starts an empty document.
      while (rest == Kind.NOTHING) {
        rest = cursor.advance();
      }
      if (rest != Kind.END_OF_FILE) {
        throw faults.fatal(tokens.line(), "a second document starts here; a file holds one model");
      }
    }
  }

  private void readKey(String key, Cursor cursor, int line) throws IOException {
    WorkParser work = new WorkParser(cursor, values, faults, draft);
    switch (key) {
      case "format" -> checkFormat(values.count(cursor.text(), Range.POSITIVE_COUNT), line);
      case "name" -> draft.name(cursor.name());
      case "timeUnit" -> values.declareUnit(cursor.text());
      case "stations" ->
          cursor.items(
              "{name: cpu, serviceTime: 0.1}",
              new StationParser(cursor, values, faults, draft)::read);
      case "resources" -> cursor.items("{name: threads, units: 50}", work::readResource);
      case "operations" -> cursor.items("{name: page, route: [cpu, disk]}", work::readOperation);
      case "classes" -> cursor.items("{name: jobs, arrivals: {cpu: 2}}", work::readClass);
      default -> cursor.skip();
    }
  }

  private void checkFormat(int format, int line) {
    if (format > Keys.FORMAT) {
      throw faults.fatal(
          line,
          "format %s is newer than this version of queuenet, which reads format %s"
              .formatted(format, Keys.FORMAT));
    }
  }

  private void findLines(PathSearch search) throws IOException {
    try (Tokens tokens = open()) {
      new LineFinder(tokens, source.name(), draft, search).walkDocument();
    }
  }
}
