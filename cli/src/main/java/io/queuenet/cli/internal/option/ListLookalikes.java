package io.queuenet.cli.internal.option;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * Finds times and rates that are read as one number, with a decimal comma or grouped digits, but
 * may have been meant as a list. In a file the other numbers tell which; here nothing does.
 */
public final class ListLookalikes {
  /** The labels of the options that take times and rates. */
  private static final Set<String> LABELS =
      Set.of("T", "R", "CLASS", "[CLASS=]T", "[CLASS=]P:T", "[CLASS=]X", "PATH=VALUE");

  private ListLookalikes() {}

  /** Held apart so that ordinary arguments never compile the pattern. */
  private static final class Digits {
    /** Any separated digits but a fraction such as 0,5, which is no likely list. */
    static final Pattern SEPARATED = Pattern.compile("([1-9]|\\d0)[, ]+\\d");
  }

  public static List<String> warnings(ParseResult parsed) {
    List<String> warnings = new ArrayList<>();
    for (OptionSpec option : parsed.matchedOptionsSet()) {
      if (!LABELS.contains(option.paramLabel()) || !option.splitRegex().isEmpty()) {
        continue;
      }
      for (String text : option.originalStringValues()) {
        String value = text.substring(text.lastIndexOf('=') + 1);
        if ((value.contains(",") || value.contains(" "))
            && Digits.SEPARATED.matcher(value).find()) {
          warnings.add(
              option.longestName()
                  + " takes no list, so '"
                  + value
                  + "' is read as one number; write it like 1234.5 to leave no doubt");
        }
      }
    }
    return warnings;
  }
}
