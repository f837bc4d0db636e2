package io.queuenet.report.internal.output;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The layout of a table, which text and HTML fill with figures or with their half-widths.
 *
 * @param noun what a row is, such as {@code Station}
 * @param ranked the indices that have a row, the most notable first
 * @param part picks the rows' figures
 */
public record Table(
    String noun,
    List<String> names,
    int[] ranked,
    Function<Means, IntFunction<Fields>> part,
    List<Column> columns) {

  /** How a figure is shown. */
  public enum Kind {
    NUMBER,
    /** A percentage with one decimal. */
    SHARE,
    /** A percentage that matters even when it is small. */
    CHANCE
  }

  /**
   * One figure.
   *
   * @param divisor by index; where it is infinite, the figure has no meaning
   */
  public record Column(String heading, String key, Kind kind, IntToDoubleFunction divisor) {
    Column(String heading, String key, Kind kind) {
      this(heading, key, kind, index -> 1);
    }

    /** Returns this column's figure from those of one row, or null if it has none. */
    public @Nullable Double value(Fields figures, int index) {
      double by = divisor.applyAsDouble(index);
      return figures.get(key) instanceof Double figure && Double.isFinite(by) ? figure / by : null;
    }

    String text(Fields figures, int index) {
      Double value = value(figures, index);
      if (value == null) {
        return "-";
      }
      return switch (kind) {
        case NUMBER -> Figures.rounded(value);
        case SHARE -> Figures.percent(value);
        case CHANCE -> Figures.chance(value);
      };
    }
  }

  public Fields figures(Means means, int index) {
    return part.apply(means).apply(index);
  }

  /** Returns all rows in file order if they fit, or else the most notable. */
  public int[] shown(int mostRows) {
    return ranked.length > mostRows
        ? Arrays.copyOf(ranked, mostRows)
        : Arrays.stream(ranked).sorted().toArray();
  }
}
