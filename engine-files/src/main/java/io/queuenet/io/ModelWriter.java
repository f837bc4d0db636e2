package io.queuenet.io;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.WarningCode;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.io.internal.document.DocumentWriter;
import io.queuenet.io.internal.jmt.JmvaWriter;
import io.queuenet.io.internal.jsim.export.JsimWriter;
import io.queuenet.io.internal.table.TableWriter;
import io.queuenet.io.internal.text.AtomicFile;
import io.queuenet.io.internal.text.Export;
import io.queuenet.io.internal.text.FileErrors;
import io.queuenet.io.internal.text.Limits;
import io.queuenet.model.Network;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Writes a {@link Network} in any {@link ModelFormat}, as UTF-8. YAML and JSON keep everything; for
 * the other formats, what had to change comes back as warnings. Immutable and thread-safe.
 *
 * <pre>{@code
 * List<String> warnings = ModelWriter.create().write(network, Path.of("model.jmva"));
 * }</pre>
 */
public final class ModelWriter {
  private final Optional<ModelFormat> format;
  private final Optional<Path> routing;

  private ModelWriter(Builder builder) {
    format = builder.format;
    routing = builder.routing;
  }

  /** Returns a writer without options. */
  public static ModelWriter create() {
    return builder().build();
  }

  /** Starts a writer with options. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Writes a file whole or not at all, in the format of its extension unless one was set. The
   * routing of {@code model.csv} goes to {@code model-routing.csv} unless a file was set for it.
   *
   * @return what the format could not keep, and any second file written; empty if neither
   * @throws InvalidModelException if the extension is unknown, or the format cannot hold the model
   * @throws io.queuenet.error.UnstableException if .jmva needs visits that are infinite
   * @throws UncheckedIOException if the file cannot be written
   */
  public List<String> write(Network network, Path file) {
    ModelFormat chosen =
        format
            .or(() -> ModelFormat.ofFileName(file.toString()))
            .orElseThrow(
                () ->
                    new InvalidModelException(
                        file.toString(),
                        "must end in .yaml, .json, .csv, .tsv, .jmva or .jsimg to name a format"));
    Export export = export(FlatNetwork.of(network), chosen);
    List<String> warnings = warnings(network, chosen, export);
    Optional<Path> routingFile = routing;
    if (routing.isEmpty() && export instanceof TableWriter table && table.needsRouting()) {
      routingFile = TableWriter.routingBeside(file);
      routingFile.ifPresent(
          path -> warnings.add("the routing is in " + path + "; read the two files together"));
    }
    if (routingFile.filter(path -> AtomicFile.isSameFile(path, file)).isPresent()) {
      throw new InvalidModelException(file.toString(), "cannot hold both stations and routing");
    }
    AtomicFile.write(file, withRouting(export, routingFile));
    if (file.toFile().length() > readLimit(chosen)) {
      warnings.add(
          "queuenet reads this format only up to %s MB, which %s exceeds"
              .formatted(readLimit(chosen) / Limits.MEGABYTE, file));
    }
    return List.copyOf(warnings);
  }

  /**
   * Writes to a stream, as YAML unless a format was set, and leaves it open. Returns and fails as
   * {@link #write(Network, Path)} does; a table with routing needs {@link Builder#routing}.
   */
  public List<String> write(Network network, OutputStream out) {
    ModelFormat chosen = format.orElse(ModelFormat.YAML);
    Export export = export(FlatNetwork.of(network), chosen);
    List<String> warnings = warnings(network, chosen, export);
    try {
      AtomicFile.write(out, withRouting(export, routing));
    } catch (IOException e) {
      throw FileErrors.writing("the model", e);
    }
    return List.copyOf(warnings);
  }

  private static List<String> warnings(Network network, ModelFormat chosen, Export export) {
    List<String> warnings = new ArrayList<>(export.warnings());
    warnings.addAll(
        WarningCode.texts(
            of(chosen).support().warnings(FlatNetwork.of(network), chosen.toString())));
    warnings.addAll(WrittenNames.check(network));
    return warnings;
  }

  private static Export export(FlatNetwork network, ModelFormat chosen) {
    of(chosen).support().require(network, chosen.toString(), "YAML and JSON keep everything");
    return of(chosen).writer().apply(network);
  }

  private static Export.Format of(ModelFormat chosen) {
    return switch (chosen) {
      case YAML -> new Export.Format(DocumentWriter.SUPPORT, DocumentWriter::yaml);
      case JSON -> new Export.Format(DocumentWriter.SUPPORT, DocumentWriter::json);
      case CSV -> new Export.Format(TableWriter.SUPPORT, network -> new TableWriter(network, ","));
      case TSV -> new Export.Format(TableWriter.SUPPORT, network -> new TableWriter(network, "\t"));
      case JMVA -> new Export.Format(JmvaWriter.SUPPORT, JmvaWriter::new);
      case JSIM -> new Export.Format(JsimWriter.SUPPORT, JsimWriter::new);
    };
  }

  /** The routing is written while the stations are pending, so that its failure leaves neither. */
  private static AtomicFile.Content withRouting(Export export, Optional<Path> routingFile) {
    if (export instanceof TableWriter table && routingFile.isPresent()) {
      return out -> {
        table.writeTo(out);
        out.flush();
        AtomicFile.write(routingFile.get(), table::writeRouting);
      };
    }
    if (routingFile.isPresent()) {
      throw new InvalidModelException("routing", "only a table has a routing file");
    }
    if (export instanceof TableWriter table && table.needsRouting()) {
      throw new InvalidModelException(
          "routing", "a table keeps its routing in a second file; name one, or write to a file");
    }
    return export;
  }

  private static long readLimit(ModelFormat chosen) {
    return switch (chosen) {
      case YAML -> Limits.YAML_BYTES;
      case JMVA, JSIM -> Limits.XML_BYTES;
      case JSON, CSV, TSV -> Limits.FILE_BYTES;
    };
  }

  /** The options of a {@link ModelWriter}. Not thread-safe. */
  public static final class Builder {
    private Optional<ModelFormat> format = Optional.empty();
    private Optional<Path> routing = Optional.empty();

    private Builder() {}

    /** Writes this format, whatever a file's name suggests. */
    public Builder format(ModelFormat format) {
      this.format = Optional.of(format);
      return this;
    }

    /** Names the file that takes a table's routing. It is written even if there is no routing. */
    public Builder routing(Path file) {
      routing = Optional.of(file);
      return this;
    }

    /** Returns the writer. */
    public ModelWriter build() {
      return new ModelWriter(this);
    }
  }
}
