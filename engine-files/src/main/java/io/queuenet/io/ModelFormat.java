package io.queuenet.io;

import java.util.Locale;
import java.util.Optional;

/** A kind of file that holds a model. Later versions may add more. */
public enum ModelFormat {
  /** The model file in YAML: {@code .yaml} or {@code .yml}. */
  YAML,
  /** The model file in JSON: {@code .json}. */
  JSON,
  /** A table of stations, {@code .csv}. It is read with any usual separator. */
  CSV,
  /** A table of stations separated by tabs, {@code .tsv}. */
  TSV,
  /** A model for the analytic solver of Java Modelling Tools: {@code .jmva}. */
  JMVA,
  /** A model for the simulator of Java Modelling Tools: {@code .jsimg} or {@code .jsimw}. */
  JSIM;

  /** Returns the format that a file's extension stands for, in any letter case. */
  public static Optional<ModelFormat> ofFileName(String fileName) {
    int dot = fileName.lastIndexOf('.');
    return switch (dot < 0 ? "" : fileName.substring(dot + 1).toLowerCase(Locale.ROOT)) {
      case "yaml", "yml" -> Optional.of(YAML);
      case "json" -> Optional.of(JSON);
      case "csv" -> Optional.of(CSV);
      case "tsv", "tab" -> Optional.of(TSV);
      case "jmva" -> Optional.of(JMVA);
      case "jsimg", "jsimw", "jsim" -> Optional.of(JSIM);
      default -> Optional.empty();
    };
  }
}
