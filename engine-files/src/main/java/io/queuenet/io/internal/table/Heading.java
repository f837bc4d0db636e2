package io.queuenet.io.internal.table;

import io.queuenet.internal.model.Attribute;
import io.queuenet.io.internal.text.Units;
import io.queuenet.io.internal.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * A header cell such as "Service Time (ms)".
 *
 * @param letters the letters and digits before any bracket, in lower case
 * @param note what is in the brackets
 */
record Heading(String text, String letters, String note) {
  private static final Set<String> REMARKS =
      Set.of("note", "notes", "comment", "comments", "description", "remark", "remarks");

  static Heading of(String text) {
    int bracket = Math.max(text.lastIndexOf('('), text.lastIndexOf('['));
    boolean noted = bracket > 0 && (text.endsWith(")") || text.endsWith("]"));
    StringBuilder letters = new StringBuilder();
    for (int i = 0; i < (noted ? bracket : text.length()); i++) {
      if (Character.isLetterOrDigit(text.charAt(i))) {
        letters.append(text.charAt(i));
      }
    }
    return new Heading(
        text,
        letters.toString().toLowerCase(Locale.ROOT),
        noted ? Words.trim(text.substring(bracket + 1, text.length() - 1)) : "");
  }

  Optional<Column> among(List<Column> columns) {
    for (Column column : columns) {
      if (column.isSpelt(letters)) {
        return Optional.of(column);
      }
    }
    return Optional.empty();
  }

  /** Tells whether the column is the user's own, and not part of the model. */
  boolean isRemark() {
    return text.startsWith("#") || text.startsWith("x-") || REMARKS.contains(letters);
  }

  /** Returns what the note adds to each bare number, or nothing if it makes no sense here. */
  Optional<String> suffix(Column column) {
    if (note.isEmpty()) {
      return Optional.of("");
    }
    if (column == Column.PROBABILITY) {
      return note.equals("%") ? Optional.of("%") : Optional.empty();
    }
    Attribute attribute = column == Column.DEMAND ? Attribute.SERVICE_TIME : column.attribute();
    return switch (attribute == null ? Attribute.Unit.NUMBER : attribute.unit()) {
      case TIME -> timeSuffix();
      case RATE ->
          note.matches("(?i)(1|\\p{L}*) ?(/|\\bper ).*")
              ? period(note.replaceFirst("(?i).*(/|per )", "").strip(), scale())
              : Optional.empty();
      case MONEY -> Optional.of("");
      default -> Optional.empty();
    };
  }

  private Optional<String> timeSuffix() {
    return switch (note.toLowerCase(Locale.ROOT)) {
      case "h:mm:ss", "hh:mm:ss" -> Optional.of("");
      case "m:ss", "mm:ss" -> unit(" ", "min");
      case "h:mm", "hh:mm" -> unit(" ", "h");
      default -> unit(" ", note.replaceFirst("^in ", ""));
    };
  }

  /** The word in "calls per hour" is passed over, but these change the number. */
  private int scale() {
    String word = note.toLowerCase(Locale.ROOT).replaceFirst("(?s)\\P{L}.*", "");
    return switch (word.replaceFirst("(?<=...)s$", "")) {
      case "dozen" -> 12;
      case "hundred" -> 100;
      case "k", "kreq", "kop", "kmsg", "ktx", "thousand" -> 1_000;
      case "m", "mio", "million" -> 1_000_000;
      case "billion" -> 1_000_000_000;
      default -> 1;
    };
  }

  /** Reads "h" or "30 min". A thousand in a period are one in a thousandth of it. */
  private static Optional<String> period(String text, int scale) {
    String word = text.replaceFirst("^\\d+", "");
    String length = text.substring(0, text.length() - word.length());
    if (scale > 1) {
      length = Double.toString((length.isEmpty() ? 1 : Double.parseDouble(length)) / scale);
    }
    return unit("/" + length, word);
  }

  private static Optional<String> unit(String joint, String word) {
    return Optional.ofNullable(Units.named(word.strip())).map(unit -> joint + Units.symbol(unit));
  }
}
