package io.queuenet.io;

import io.queuenet.error.InvalidModelException;
import io.queuenet.error.TooLargeException;
import io.queuenet.internal.Range;
import io.queuenet.io.internal.document.DocumentReader;
import io.queuenet.io.internal.jmt.JmvaReader;
import io.queuenet.io.internal.jsim.JsimReader;
import io.queuenet.io.internal.table.TableOptions;
import io.queuenet.io.internal.table.TableReader;
import io.queuenet.io.internal.text.FileErrors;
import io.queuenet.io.internal.text.Limits;
import io.queuenet.io.internal.text.Source;
import io.queuenet.model.Network;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Reads a {@link Network} from a file in any {@link ModelFormat}. The format is told from the
 * file's extension, or else from its content; the encoding from the content. Immutable and
 * thread-safe.
 *
 * <pre>{@code
 * Network model = ModelReader.create().read(Path.of("model.yaml"));
 * Network table =
 *     ModelReader.builder().routing(Path.of("routing.csv")).build().read(Path.of("stations.csv"));
 * }</pre>
 */
public final class ModelReader {
  private final Optional<ModelFormat> format;
  private final Optional<Path> routing;
  private final OptionalInt population;
  private final Optional<String> thinkTime;

  private ModelReader(Builder builder) {
    format = builder.format;
    routing = builder.routing;
    population = builder.population;
    thinkTime = builder.thinkTime;
  }

  /** Returns a reader without options. */
  public static ModelReader create() {
    return builder().build();
  }

  /** Starts a reader with options. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Reads a file, or a named pipe. What was adjusted or assumed is in {@link Network#warnings()}.
   *
   * @throws InvalidModelException with all the problems found, up to 20, each with file and line
   * @throws TooLargeException if the file is past a limit, or too large for the heap
   * @throws UncheckedIOException if the file cannot be read
   */
  public Network read(Path file) {
    return read(Source.of(file));
  }

  /**
   * Reads a stream to its end and leaves it open. Fails as {@link #read(Path)} does.
   *
   * @param sourceName stands for the stream in messages; its extension, if any, gives the format
   */
  public Network read(InputStream in, String sourceName) {
    return read(Source.of(in, Objects.requireNonNull(sourceName, "sourceName")));
  }

  private Network read(Source source) {
    try {
      Optional<ModelFormat> known = format.or(() -> ModelFormat.ofFileName(source.name()));
      return read(source, known.isPresent() ? known.get() : FormatDetector.detect(source));
    } catch (IOException e) {
      throw FileErrors.reading(source.name(), e);
    } catch (OutOfMemoryError e) {
      // All that filled the heap belonged to this reading, and is garbage by now.
      throw Limits.memory(source.name());
    }
  }

  private Network read(Source source, ModelFormat found) throws IOException {
    boolean table = found == ModelFormat.CSV || found == ModelFormat.TSV;
    if (!table && (routing.isPresent() || population.isPresent() || thinkTime.isPresent())) {
      throw new InvalidModelException(
          source.name(),
          "is " + found + ", but a routing file, population or think time goes only with a table");
    }
    return switch (found) {
      case YAML -> DocumentReader.readYaml(source);
      case JSON -> DocumentReader.readJson(source);
      case CSV, TSV ->
          TableReader.read(
              source, new TableOptions(routing.map(Source::of), population, thinkTime));
      case JMVA -> JmvaReader.read(source);
      case JSIM -> JsimReader.read(source);
    };
  }

  /** The options of a {@link ModelReader}. Not thread-safe. */
  public static final class Builder {
    private Optional<ModelFormat> format = Optional.empty();
    private Optional<Path> routing = Optional.empty();
    private OptionalInt population = OptionalInt.empty();
    private Optional<String> thinkTime = Optional.empty();

    private Builder() {}

    /** Reads this format, whatever a file's name or content suggests. */
    public Builder format(ModelFormat format) {
      this.format = Optional.of(format);
      return this;
    }

    /** Gives a table of stations its routing: a list of moves or a square matrix. */
    public Builder routing(Path file) {
      routing = Optional.of(file);
      return this;
    }

    /** Makes a table's class closed, with this many customers. */
    public Builder population(int customers) {
      Range.COUNT.require("population", customers);
      population = OptionalInt.of(customers);
      return this;
    }

    /** Sets the think time of a table's closed class, as a file would: "2.5" or "30 s". */
    public Builder thinkTime(String time) {
      thinkTime = Optional.of(time);
      return this;
    }

    /** Returns the reader. */
    public ModelReader build() {
      return new ModelReader(this);
    }
  }
}
