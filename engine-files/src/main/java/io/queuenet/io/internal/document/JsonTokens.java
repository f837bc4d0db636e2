package io.queuenet.io.internal.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.queuenet.error.QueuenetException;
import io.queuenet.error.TooLargeException;
import io.queuenet.io.internal.text.Faults;
import io.queuenet.io.internal.text.Limits;
import io.queuenet.io.internal.text.Source;
import java.io.IOException;

/** Tokens from JSON, in which comments and trailing commas are let pass. */
final class JsonTokens implements Tokens {
  private final String file;
  private final Faults faults;
  private final JsonParser parser;
  private int depth;

  JsonTokens(Source source, Faults faults) throws IOException {
    source.requireAtMost(Limits.FILE_BYTES, "");
    this.file = source.name();
    this.faults = faults;
    this.parser =
        new JsonFactoryBuilder()
            // Most keys are station names, far too many for a table of shared keys.
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(
                StreamReadConstraints.builder()
                    .maxStringLength(Limits.VALUE_CHARACTERS)
                    .maxNameLength(Limits.VALUE_CHARACTERS)
                    .maxNumberLength(Limits.VALUE_CHARACTERS)
                    .build())
            .build()
            .createParser(source.open());
  }

  @Override
  public Kind next() throws IOException {
    JsonToken token;
    try {
      token = parser.nextToken();
    } catch (JsonProcessingException e) {
      throw explain(e);
    }
    if (token == null) {
      return Kind.END_OF_FILE;
    }
    if (token.isStructStart()) {
      if (++depth > Limits.NESTING) {
        throw Limits.nesting(file, line());
      }
      return token == JsonToken.START_OBJECT ? Kind.MAP : Kind.LIST;
    }
    if (token.isStructEnd()) {
      depth--;
      return Kind.END;
    }
    return token == JsonToken.VALUE_NULL ? Kind.NOTHING : Kind.SCALAR;
  }

  @Override
  public String text() throws IOException {
    try {
      return parser.getText();
    } catch (JsonProcessingException e) {
      throw explain(e);
    }
  }

  @Override
  public int line() {
    return parser.currentTokenLocation().getLineNr();
  }

  private QueuenetException explain(JsonProcessingException e) {
    int line = parser.currentLocation().getLineNr();
    if (e instanceof StreamConstraintsException) {
      return new TooLargeException(
          "%s:%s: a value is longer than the limit of %s characters"
              .formatted(file, line, Limits.VALUE_CHARACTERS));
    }
    String cause = e.getOriginalMessage().replaceAll("\\[Source: .*?; line: (\\d+).*?]", "line $1");
    return faults.fatal(line, "not valid JSON: " + cause.replaceAll(": enable `.*", ""));
  }

  @Override
  public void close() throws IOException {
    parser.close();
  }
}
