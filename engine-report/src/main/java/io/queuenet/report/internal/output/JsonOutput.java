package io.queuenet.report.internal.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** Streams one JSON object, with each field and each element of its lists on a line of its own. */
public final class JsonOutput {
  private final JsonGenerator json;

  private interface Step {
    void run() throws IOException;
  }

  /** Opens the object. */
  public JsonOutput(Writer out) {
    try {
      json = new JsonFactory().createGenerator(out);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("");
    json.setPrettyPrinter(
        new DefaultPrettyPrinter(separators)
            .withObjectIndenter(new ShallowIndenter(1))
            .withArrayIndenter(new ShallowIndenter(2)));
    run(json::writeStartObject);
  }

  public static void write(Fields document, Writer out) {
    JsonOutput output = new JsonOutput(out);
    output.fields(document);
    output.end();
  }

  public void fields(Fields fields) {
    fields.forEach(
        (key, value) -> {
          run(() -> json.writeFieldName(key));
          value(value);
        });
  }

  /** Opens a list whose elements follow through {@link #value}. */
  public void beginList(String key) {
    run(() -> json.writeArrayFieldStart(key));
  }

  public void endList() {
    run(json::writeEndArray);
  }

  public void value(@Nullable Object value) {
    if (value instanceof Fields fields) {
      run(json::writeStartObject);
      fields(fields);
      run(json::writeEndObject);
    } else if (value instanceof Iterable<?> elements) {
      run(json::writeStartArray);
      elements.forEach(this::value);
      endList();
    } else if (value instanceof Number number) {
      run(() -> json.writeNumber(Figures.full(number)));
    } else if (value instanceof Boolean flag) {
      run(() -> json.writeBoolean(flag));
    } else {
      run(() -> json.writeString(value == null ? null : value.toString()));
    }
  }

  public void flush() {
    run(json::flush);
  }

  /** Closes the object and flushes. */
  public void end() {
    run(json::writeEndObject);
    run(() -> json.writeRaw('\n'));
    flush();
  }

  private static void run(Step step) {
    try {
      step.run();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Breaks lines only in containers at one depth; deeper ones stay on their line. */
  private static final class ShallowIndenter extends DefaultIndenter {
    private static final long serialVersionUID = 1;

    private final int depth;

    ShallowIndenter(int depth) {
      super("  ", "\n");
      this.depth = depth;
    }

    @Override
    public void writeIndentation(JsonGenerator json, int level) throws IOException {
      if (json.getOutputContext().getNestingDepth() == depth) {
        super.writeIndentation(json, level);
      } else {
        json.writeRaw(' ');
      }
    }
  }
}
