package io.queuenet.cli.internal.option;

import io.queuenet.error.InvalidModelException;
import io.queuenet.io.ModelFormat;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;

/**
 * Refuses an output whose extension promises another format than it would get. An extension that
 * promises nothing, such as {@code .txt} or {@code .run1}, suits any.
 */
final class FileNames {
  /** No text that qn writes is a file of these kinds, whatever format is asked for. */
  private static final Set<String> FOREIGN =
      words(
          "xlsx xlsm xlsb xls ods numbers docx doc odt rtf pptx ppt odp pdf ps eps png jpg jpeg gif"
              + " webp svg zip gz tgz bz2 xz zst 7z tar parquet feather arrow avro h5 hdf5 mat npy"
              + " npz pkl rds rdata sqlite db");

  private static final Set<String> PAGES = words("html htm");
  private static final Set<String> OTHER_TEXT = words("xml xhtml md tex toml jsonl ndjson");

  private FileNames() {}

  static void refuseForeign(String argument, Path file) {
    if (FOREIGN.contains(extension(file))) {
      throw new InvalidModelException(
          argument,
          "qn writes no .%s files, so cannot write %s; see --help for its formats"
              .formatted(extension(file), file));
    }
  }

  static void refusePage(String argument, Path file) {
    if (PAGES.contains(extension(file))) {
      throw new InvalidModelException(
          argument, file + " would not be a page; for one, use --report with solve, sweep or size");
    }
  }

  static void requireResults(String argument, Path file) {
    require(
        argument,
        file,
        words("json csv"),
        "results are a table, JSON or CSV; name the file .txt, .json or .csv, or give --format");
  }

  static void requirePage(String argument, Path file) {
    require(argument, file, PAGES, "a report is a page, so name the file .html");
  }

  static void requireSheet(String argument, Path file) {
    require(argument, file, words("csv tsv tab"), "routing is a table, so name it .csv or .tsv");
  }

  private static void require(String argument, Path file, Set<String> fitting, String advice) {
    String extension = extension(file);
    boolean promises =
        PAGES.contains(extension)
            || OTHER_TEXT.contains(extension)
            || ModelFormat.ofFileName(file.toString()).isPresent();
    if (promises && !fitting.contains(extension)) {
      throw new InvalidModelException(
          argument, "%s would not be a .%s file: %s".formatted(file, extension, advice));
    }
  }

  private static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  private static Set<String> words(String text) {
    return Set.of(text.split(" ", -1));
  }
}
