package io.queuenet.io.internal.table;

import io.queuenet.internal.Text;
import io.queuenet.internal.WarningCode;
import io.queuenet.internal.model.Attribute;
import io.queuenet.io.internal.text.Values;
import io.queuenet.io.internal.text.Words;
import io.queuenet.model.Warning;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Decides whether headings such as "Priority" or "Setup" are keys or the user's own remarks. Format
 * 1 ignores a column of words outside the {@link #BASIC} ones, and a saved table must keep its
 * meaning. So they are keys only in a table that has a number in one of them, or a priority
 * discipline.
 */
final class OptionalColumns {
  private static final Set<Attribute> BASIC_ATTRIBUTES =
      EnumSet.of(
          Attribute.SERVICE_TIME,
          Attribute.SERVICE_RATE,
          Attribute.SERVERS,
          Attribute.SERVICE_SCV,
          Attribute.DISCIPLINE,
          Attribute.SPEEDUP,
          Attribute.COST,
          Attribute.FLOW_MULTIPLIER,
          Attribute.VARIABILITY_FACTOR,
          Attribute.ARRIVAL_RATE,
          Attribute.ARRIVAL_SCV,
          Attribute.VISITS,
          Attribute.POPULATION,
          Attribute.THINK_TIME);

  static final List<Column> BASIC =
      Column.OF_STATIONS.stream()
          .filter(
              column -> column.attribute() == null || BASIC_ATTRIBUTES.contains(column.attribute()))
          .toList();

  static final List<Column> OPTIONAL =
      Column.OF_STATIONS.stream().filter(column -> !BASIC.contains(column)).toList();

  private final List<String> headings;
  private final BitSet optional = new BitSet();
  private final BitSet times = new BitSet();

  /** The columns with a time such as 0:02:00 or 1/3 h, which does not pass for a number. */
  private final BitSet withTimes = new BitSet();

  /** In "# replicas" the sign marks a remark, but may be meant as "number of". */
  private final BitSet numberSigns = new BitSet();

  private boolean counted;

  /** Reads the sheet on, but only until the matter is settled. */
  OptionalColumns(Sheet sheet, List<String> headings) throws IOException {
    this.headings = headings;
    int discipline = -1;
    for (int at = 0; at < headings.size(); at++) {
      Heading heading = Heading.of(headings.get(at));
      Attribute attribute = heading.among(Column.OF_STATIONS).map(Column::attribute).orElse(null);
      if (attribute == Attribute.DISCIPLINE) {
        discipline = at;
      } else if (attribute == Attribute.REPLICAS && heading.text().startsWith("#")) {
        numberSigns.set(at);
      } else if (attribute != null
          && !BASIC_ATTRIBUTES.contains(attribute)
          && !heading.isRemark()) {
        optional.set(at);
        times.set(at, attribute.unit() == Attribute.Unit.TIME);
      }
    }
    while (!optional.isEmpty() && !counted && !sheet.next().isEmpty()) {
      counted =
          sheet.cell(discipline).toLowerCase(Locale.ROOT).startsWith("priority")
              || optional.stream().anyMatch(at -> Values.isQuantity(sheet.cell(at)));
      times.stream().filter(at -> Values.isTime(sheet.cell(at))).forEach(withTimes::set);
    }
  }

  /** Returns the headings, with those that do not count marked as remarks. */
  List<String> headings() {
    List<String> marked = new ArrayList<>(headings);
    ignored().stream().forEach(at -> marked.set(at, "#"));
    return marked;
  }

  private BitSet ignored() {
    BitSet ignored = counted ? new BitSet() : (BitSet) optional.clone();
    ignored.andNot(withTimes);
    return ignored;
  }

  List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    if (!ignored().isEmpty()) {
      warnings.add(
          WarningCode.INPUT_IGNORED.of(
              "ignored the column "
                  + names(ignored())
                  + ": it is a key only in a table with a number for a capacity, a priority,"
                  + " replicas or the like"));
    }
    if (!counted && !withTimes.isEmpty()) {
      warnings.add(
          WarningCode.INPUT_ASSUMED.of(
              "the column "
                  + names(withTimes)
                  + " counts as part of the model; put # before its heading to ignore it"));
    }
    if (!numberSigns.isEmpty()) {
      warnings.add(
          WarningCode.INPUT_IGNORED.of(
              "ignored the column " + names(numberSigns) + "; without the # it counts"));
    }
    return warnings;
  }

  private String names(BitSet columns) {
    return Words.printable(Text.names(columns.stream().mapToObj(headings::get).toList()));
  }
}
