package io.queuenet.io.internal.text;

import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.Attribute.Unit;
import io.queuenet.model.Network;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The values that files give as words: choices, flags and infinity. */
public final class Spelling {
  private static final Set<String> INFINITE =
      Set.of("inf", ".inf", "infinite", "infinity", "unlimited", "\u221E");

  private static final Map<String, String> SYNONYMS =
      Map.of("fifo", "fcfs", "no", "false", "0", "false", "yes", "true", "1", "true");

  private Spelling() {}

  /** Returns the text that {@link Values#read} turns back into this value. */
  public static String of(Attribute attribute, double value) {
    if (attribute.unit() == Unit.FLAG || !attribute.choices().isEmpty()) {
      return attribute.words().get((int) value);
    }
    boolean delay = attribute.unit() == Unit.SERVERS && value == Network.INFINITE_SERVERS;
    return delay || Double.isInfinite(value) ? "inf" : Numeral.format(value);
  }

  static boolean isInfinite(String text) {
    return INFINITE.contains(Words.trim(text).toLowerCase(Locale.ROOT));
  }

  /** Returns the index of a choice, or -1. Letter case and what joins its words do not matter. */
  static int choice(Attribute attribute, String text) {
    String typed = Words.trim(text).toLowerCase(Locale.ROOT);
    String word = SYNONYMS.getOrDefault(typed, typed).replace('_', '-').replace(' ', '-');
    List<String> words = attribute.words();
    for (int index = 0; index < words.size(); index++) {
      if (word.equals(words.get(index)) || word.equals(words.get(index).replace("-", ""))) {
        return index;
      }
    }
    return -1;
  }
}
