package io.queuenet.io.internal.document;

import io.queuenet.error.TooLargeException;
import io.queuenet.io.internal.document.Tokens.Kind;
import io.queuenet.io.internal.text.Faults;
import io.queuenet.io.internal.text.Limits;
import io.queuenet.io.internal.text.RationedReader;
import io.queuenet.io.internal.text.Source;
import io.queuenet.io.internal.text.Words;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Parses YAML into tokens, with each alias replaced by what it stands for. Tags are ignored. */
final class YamlEvents implements Closeable {
  private static final int BUFFER_CHARACTERS = 4096;
  private static final int CHARACTERS_PER_ALIASED_VALUE = 64;

  /** {@code plain} is false for a scalar in quotes. */
  record Token(Kind kind, String text, boolean plain, int line) {}

  private record OpenAnchor(String name, int start, int depth) {}

  private record Span(int start, int end) {}

  private final Source source;
  private final Faults faults;
  private final RationedReader in;
  private final ParserImpl parser;
  private final List<Token> recorded = new ArrayList<>();
  private final Deque<OpenAnchor> openAnchors = new ArrayDeque<>();
  private final Map<String, Span> anchors = new HashMap<>();
  private final long mostRecorded = Limits.itemsInHeap();
  private int replayAt;
  private int replayEnd;
  private long replayed;
  private int depth;
  private int line = 1;

  YamlEvents(Source source, Faults faults) throws IOException {
    source.requireAtMost(Limits.YAML_BYTES, " for YAML; use JSON or CSV");
    this.source = source;
    this.faults = faults;
    this.in = new RationedReader(source, "value", Limits.VALUE_CHARACTERS);
    LoadSettings settings =
        LoadSettings.builder()
            .setBufferSize(BUFFER_CHARACTERS)
            .setCodePointLimit(Integer.MAX_VALUE)
            .build();
    this.parser = new ParserImpl(settings, new StreamReader(settings, in));
  }

  Token next() throws IOException {
    Token token = replayAt < replayEnd ? replay() : parse();
    if (!openAnchors.isEmpty()) {
      recorded.add(token);
      // What an alias repeats is shared, and takes next to no room.
      if (recorded.size() - replayed > mostRecorded) {
        throw Limits.memory(source.name());
      }
    }
    if (token.kind() == Kind.END) {
      depth--;
    } else if ((token.kind() == Kind.MAP || token.kind() == Kind.LIST)
        && ++depth > Limits.NESTING) {
      throw Limits.nesting(source.name(), line);
    }
    if (!openAnchors.isEmpty() && openAnchors.element().depth() == depth) {
      OpenAnchor anchor = openAnchors.pop();
      anchors.put(anchor.name(), new Span(anchor.start(), recorded.size()));
    }
    return token;
  }

  private Token replay() {
    Token token = recorded.get(replayAt++);
    replayed += 1 + token.text().length() / CHARACTERS_PER_ALIASED_VALUE;
    if (replayed > Limits.ALIASED_VALUES) {
      throw new TooLargeException(
          "%s:%s: aliases expand to more than the limit of %s values"
              .formatted(source.name(), line, Limits.ALIASED_VALUES));
    }
    return token;
  }

  private Token parse() throws IOException {
    while (true) {
      Event event = nextEvent();
      if (event instanceof AliasEvent alias) {
        return startReplay(alias.getAlias().getValue());
      }
      if (event instanceof NodeEvent node && node.getAnchor().isPresent()) {
        openAnchors.push(new OpenAnchor(node.getAnchor().get().getValue(), recorded.size(), depth));
      }
      if (event instanceof ScalarEvent scalar) {
        boolean empty = scalar.isPlain() && scalar.getValue().isEmpty();
        return new Token(
            empty ? Kind.NOTHING : Kind.SCALAR, scalar.getValue(), scalar.isPlain(), line);
      }
      Kind kind =
          switch (event.getEventId()) {
            case MappingStart -> Kind.MAP;
            case SequenceStart -> Kind.LIST;
            case MappingEnd, SequenceEnd -> Kind.END;
            case StreamEnd -> Kind.END_OF_FILE;
            default -> null;
          };
      if (kind != null) {
        return new Token(kind, "", false, line);
      }
    }
  }

  private Token startReplay(String anchor) {
    Span span = anchors.get(anchor);
    if (span == null) {
      throw faults.fatal(line, "no anchor " + Words.quote(anchor) + " ends before this alias");
    }
    replayAt = span.start();
    replayEnd = span.end();
    return replay();
  }

  private Event nextEvent() throws IOException {
    try {
      Event event = parser.next();
      line = event.getStartMark().orElseThrow().getLine() + 1;
      in.renew(line);
      return event;
    } catch (MarkedYamlEngineException e) {
      int at = e.getProblemMark().map(Mark::getLine).orElse(line - 1) + 1;
      int from = e.getContextMark().map(Mark::getLine).orElse(at - 1) + 1;
      String context = from == at ? "" : " (" + e.getContext() + " from line " + from + ")";
      throw faults.fatal(at, "not valid YAML: " + e.getProblem() + context);
    } catch (ReaderException e) {
      throw faults.fatal(
          lineOf(e.getCodePoint()),
          "not valid YAML: it holds the control character U+%04X".formatted(e.getCodePoint()));
    } catch (YamlEngineException | IllegalArgumentException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      throw faults.fatal(line, "not valid YAML: " + e.getMessage());
    }
  }

  /** The parser checks characters well ahead of its line count. */
  private int lineOf(int character) throws IOException {
    try (Reader text = source.open()) {
      int count = 1;
      for (int c = text.read(); c >= 0 && c != character; c = text.read()) {
        count += c == '\n' ? 1 : 0;
      }
      return count;
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
