package io.queuenet.io.internal.table;

import io.queuenet.internal.WarningCode;
import io.queuenet.io.internal.table.RoutingSheet.Move;
import io.queuenet.io.internal.text.Words;
import io.queuenet.model.Warning;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the cell above a matrix's row names says of its direction. As in {@code from\to}, the first
 * word is for the rows, unless arrows or the words "column" and "row" put the columns first. A lone
 * "to" may head either, and is doubtful.
 */
record Corner(String text, boolean directed, boolean transposed, boolean doubtful) {
  private static final Pattern END =
      Pattern.compile(
          "(?<!\\p{L})(?:(from(?:to)?|source|src|origin)|to(?:from)?|target|dest|dst|destination)"
              + "(?:s|station|node)?(?!\\p{L})");

  private static final Pattern COLUMNS = Pattern.compile("\u2192|\\bcol(umn)?s?\\b");
  private static final Pattern ROWS = Pattern.compile("\u2193|\\brows?\\b");
  private static final Pattern COLUMNS_FIRST =
      Pattern.compile("(?s)\u2192.{0,40}\u2193|\\bcol(umn)?s?\\b.{0,40}\\brows?\\b");

  static Corner of(String text) {
    String words = text.toLowerCase(Locale.ROOT);
    List<MatchResult> ends = END.matcher(words).results().toList();
    if (ends.isEmpty()) {
      return new Corner(text, false, false, false);
    }
    MatchResult first = ends.get(0);
    boolean entered = first.group(1) == null;
    if (ends.size() > 1 || first.group().matches("tofrom|fromto")) {
      Matcher axes = COLUMNS_FIRST.matcher(words);
      boolean swapped = ends.size() > 1 && axes.find() && axes.start() < ends.get(1).start();
      return new Corner(text, true, entered != swapped, false);
    }
    boolean columns = COLUMNS.matcher(words).find();
    if (columns != ROWS.matcher(words).find()) {
      return new Corner(text, true, entered != columns, false);
    }
    // A title such as "Chance to move" has the word, but gives no direction.
    boolean title = entered && first.start() > 0 && Character.isLetter(words.charAt(0));
    return new Corner(text, !title, false, entered && !title);
  }

  Move move(String className, String row, String column, String probability) {
    return transposed
        ? new Move(className, column, row, "", probability)
        : new Move(className, row, column, "", probability);
  }

  /** Some charts write "To/From" for the other direction, so the reading is stated. */
  List<Warning> warnings() {
    if (!transposed && !doubtful) {
      return List.of();
    }
    String reading =
        transposed
            ? "so customers move from a column's station to a row's; write from\\to"
            : "which is taken to head the columns, so customers move from a row's station to a column's; write to\\from";
    return List.of(
        WarningCode.INPUT_ASSUMED.of(
            "the matrix's corner says "
                + Words.printable(Words.quote(text))
                + ", "
                + reading
                + " for the reverse"));
  }
}
