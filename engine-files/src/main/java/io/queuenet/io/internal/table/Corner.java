package io.queuenet.io.internal.table;

import io.queuenet.internal.WarningCode;
import io.queuenet.io.internal.table.RoutingSheet.Move;
import io.queuenet.io.internal.text.Words;
import io.queuenet.model.Warning;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the cell above a matrix's row names says of its direction. As in {@code from\to}, the first
 * word is for the rows, unless arrows or the words "column" and "row" put the columns first.
 */
record Corner(String text, boolean directed, boolean transposed) {
  private static final Pattern END =
      Pattern.compile(
          "(?<!\\p{L})(?:(from(?:to)?|source|src|origin)|to(?:from)?|target|dest|dst|destination)"
              + "(?:s|station|node)?(?!\\p{L})");

  private static final Pattern COLUMNS_FIRST =
      Pattern.compile("(?s)(\u2192|\\bcol(umn)?s?\\b).{0,40}(\u2193|\\brows?\\b)");

  static Corner of(String text) {
    String words = text.toLowerCase(Locale.ROOT);
    Matcher first = END.matcher(words);
    if (!first.find()) {
      return new Corner(text, false, false);
    }
    boolean entered = first.group(1) == null;
    // A title such as "Chance to move" has the word, but gives no direction.
    if (entered && first.start() > 0 && Character.isLetter(words.charAt(0)) && !first.find()) {
      return new Corner(text, false, false);
    }
    return new Corner(text, true, entered != COLUMNS_FIRST.matcher(words).find());
  }

  Move move(String className, String row, String column, String probability) {
    return transposed
        ? new Move(className, column, row, "", probability)
        : new Move(className, row, column, "", probability);
  }

  /** Some charts write "To/From" for the other direction, so the reading is stated. */
  List<Warning> warnings() {
    return transposed
        ? List.of(
            WarningCode.INPUT_ASSUMED.of(
                "the matrix's corner says "
                    + Words.printable(Words.quote(text))
                    + ", so customers move from a column's station to a row's; write from\\to for the"
                    + " reverse"))
        : List.of();
  }
}
