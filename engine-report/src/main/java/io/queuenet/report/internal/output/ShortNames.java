package io.queuenet.report.internal.output;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** Shortens names to a width in terminal columns, so that each still stands for one name alone. */
public final class ShortNames {
  private static final String ELLIPSIS = "..";

  private ShortNames() {}

  /**
   * Returns the short form of each name, or nothing if no cut tells them apart. All are cut alike:
   * in the middle if that serves, because generated names tend to differ at their ends.
   *
   * @param others names that are not shown, but for which a short form must not pass
   */
  public static Optional<Map<String, String>> of(
      Collection<String> names, Collection<String> others, int width) {
    return of(names, others, width, name -> 0);
  }

  /**
   * Does the same where a mark follows some names. The forms differ even if all are cut as short as
   * the marked ones, but the rest keep the whole width.
   */
  static Optional<Map<String, String>> of(
      Collection<String> names,
      Collection<String> others,
      int wholeWidth,
      ToIntFunction<String> markWidth) {
    int width = wholeWidth - names.stream().mapToInt(markWidth).max().orElse(0);
    int room = width - ELLIPSIS.length();
    int middle = (wholeWidth - ELLIPSIS.length()) / 2;
    for (int head : List.of(middle, room, 0, room * 3 / 4, room / 4)) {
      Map<String, String> forms = new HashMap<>();
      names.forEach(name -> forms.put(name, cut(name, width, head)));
      Map<String, String> owners = new HashMap<>();
      forms.forEach((name, form) -> owners.put(form, name));
      if (owners.size() == forms.size()
          && others.stream()
              .allMatch(
                  other -> owners.getOrDefault(cut(other, width, head), other).equals(other))) {
        forms.replaceAll((name, form) -> cut(name, wholeWidth - markWidth.applyAsInt(name), head));
        return Optional.of(forms);
      }
    }
    return Optional.empty();
  }

  /** Returns a form that its number makes distinct, for where there is no room for a whole name. */
  public static String numbered(String name, int number, int width) {
    String suffix = " #" + number;
    int left = width - suffix.length();
    return cut(name, left, (left - ELLIPSIS.length()) / 2) + suffix;
  }

  /** Keeps up to {@code headWidth} columns of the start, and as much of the end as then fits. */
  private static String cut(String name, int width, int headWidth) {
    String text = Terminal.safe(name);
    if (Terminal.width(text) <= width) {
      return text;
    }
    int used = 0;
    int head = 0;
    while (used + Terminal.width(text.codePointAt(head)) <= headWidth) {
      used += Terminal.width(text.codePointAt(head));
      head = text.offsetByCodePoints(head, 1);
    }
    used += ELLIPSIS.length();
    int tail = text.length();
    while (used + Terminal.width(text.codePointBefore(tail)) <= width) {
      used += Terminal.width(text.codePointBefore(tail));
      tail = text.offsetByCodePoints(tail, -1);
    }
    return text.substring(0, head) + ELLIPSIS + text.substring(tail);
  }
}
