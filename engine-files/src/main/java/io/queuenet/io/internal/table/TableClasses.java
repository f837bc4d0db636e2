package io.queuenet.io.internal.table;

import io.queuenet.internal.Text;
import io.queuenet.internal.WarningCode;
import io.queuenet.internal.draft.NetworkDraft;
import io.queuenet.internal.model.Attribute;
import io.queuenet.io.internal.table.TableClass.Numbers;
import io.queuenet.io.internal.text.Faults;
import io.queuenet.io.internal.text.Values;
import io.queuenet.io.internal.text.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The classes that a model's tables name, and the rules that make each open or closed. */
final class TableClasses {
  static final String DEFAULT_NAME = "jobs";

  final UnequalTimes unequalTimes;

  private final NetworkDraft draft;
  private final Faults faults;
  private final List<TableClass> classes = new ArrayList<>();
  private final Map<String, TableClass> byName = new HashMap<>();
  private final BitSet sharedTimes = new BitSet();
  private boolean unnamed;
  private boolean visitsAssumed;

  TableClasses(NetworkDraft draft, Faults faults) {
    this.draft = draft;
    this.faults = faults;
    this.unequalTimes = new UnequalTimes(draft);
  }

  TableClass named(String name) {
    return byName.computeIfAbsent(
        name,
        unused -> {
          classes.add(new TableClass(name, draft.addClass(name)));
          return classes.get(classes.size() - 1);
        });
  }

  /** Returns the one class of a table that names none. */
  TableClass unnamed() {
    unnamed = true;
    return named(DEFAULT_NAME);
  }

  List<TableClass> all() {
    return classes;
  }

  /** Notes a station whose service time holds for every class. */
  void shareTime(int station) {
    sharedTimes.set(station);
  }

  /** Returns a class that the routing names, which may be the first to name the only class. */
  List<TableClass> find(String name) {
    if (unnamed) {
      unnamed = false;
      byName.clear();
      byName.put(name, classes.get(0));
      classes.get(0).name = name;
      classes.get(0).draft.rename(name);
    }
    TableClass found = byName.get(name);
    if (found == null) {
      String suggestion = Text.suggestion(name, byName.keySet());
      faults.add("the table of stations has no class " + Words.quote(name) + suggestion);
      return List.of();
    }
    return List.of(found);
  }

  /** Takes the times as demands: a class without visits makes one to each of its stations. */
  void takeAsDemands() {
    classes.stream().filter(owner -> owner.withVisits.isEmpty()).forEach(this::visitEachOnce);
    unequalTimes.shareProcessors();
  }

  void finish(TableOptions options, Values values, boolean hasRouting) {
    if (options.population().isPresent() || options.thinkTime().isPresent()) {
      applyOptions(options, values);
    }
    for (TableClass owner : classes) {
      faults.enter("classes." + owner.name);
      finish(owner);
      if (!hasRouting) {
        warnIfUnreached(owner);
      }
      faults.leave();
    }
    if (visitsAssumed) {
      unequalTimes.suggestSharing();
    }
  }

  private void applyOptions(TableOptions options, Values values) {
    List<TableClass> closed = classes.stream().filter(owner -> !owner.hasArrivals()).toList();
    if (closed.size() != 1) {
      throw faults.fatal(
          0,
          closed.isEmpty()
              ? "has arrival rates, so a population or a think time does not apply"
              : "has several classes without arrivals; give each its own in the columns"
                  + " population and thinkTime");
    }
    Map<Attribute, Double> numbers = closed.get(0).numbers;
    options.population().ifPresent(count -> numbers.put(Attribute.POPULATION, (double) count));
    faults.enter("thinkTime");
    options.thinkTime().ifPresent(time -> numbers.put(Attribute.THINK_TIME, values.time(time)));
    faults.leave();
  }

  private void finish(TableClass owner) {
    owner.numbers.forEach(owner.draft::set);
    if (!owner.reference.isEmpty()) {
      owner.draft.reference(draft.stationSymbol(owner.reference));
    }
    boolean byVisits = !owner.withVisits.isEmpty();
    if (byVisits) {
      checkVisitsComplete(owner);
    }
    if (owner.hasArrivals() || (!owner.hasPopulation() && owner.arrivals.size() > 0)) {
      if (byVisits) {
        openByVisits(owner);
      } else {
        openRouted(owner);
      }
    } else if (owner.hasPopulation() && !byVisits && !owner.routed) {
      visitEachOnce(owner);
      visitsAssumed = true;
      draft.warn(
          WarningCode.INPUT_ASSUMED.of(
              "class "
                  + Words.quote(owner.name)
                  + " has neither visits nor routing, so it visits each of its stations once per cycle"));
    }
    if (classes.size() == 1 && !owner.hasPopulation() && owner.arrivals.size() == 0) {
      faults.add("has no customers; give an arrivalRate column, or a population (--population)");
    }
  }

  private void warnIfUnreached(TableClass owner) {
    long entries = owner.arrivals.values.doubleStream().filter(rate -> rate > 0).count();
    if (owner.withVisits.isEmpty() && entries > 0 && entries < owner.timed.cardinality()) {
      draft.warn(
          WarningCode.INPUT_ASSUMED.of(
              "class "
                  + Words.quote(owner.name)
                  + " has neither visits nor routing (--routing), so it leaves after one station"));
    }
  }

  private void checkVisitsComplete(TableClass owner) {
    List<String> blank =
        owner.timed.stream()
            .filter(station -> !owner.withVisits.get(station))
            .mapToObj(draft.stationNames()::get)
            .toList();
    if (!blank.isEmpty()) {
      faults.add("visits are missing for " + Text.names(blank) + "; give 0 where there are none");
    }
  }

  private void openByVisits(TableClass owner) {
    double[] rates = owner.arrivals.values.toDoubleArray();
    if (rates.length > 1
        && rates.length >= owner.withVisits.cardinality()
        && rates[0] > 0
        && owner.arrivals.values.doubleStream().allMatch(rate -> rate == rates[0])) {
      faults.add(
          "the same arrivalRate on every row is ambiguous beside visits: it may be the class's or"
              + " each station's; give the class's total on one row");
    }
    owner.draft.set(Attribute.ARRIVAL_RATE, owner.arrivals.values.doubleStream().sum());
    double[] scvs = scvsWhereEntering(owner).values.doubleStream().distinct().toArray();
    if (scvs.length > 1) {
      faults.add("a class with visits has one arrivalScv, but its rows differ");
    } else if (scvs.length == 1) {
      owner.draft.set(Attribute.ARRIVAL_SCV, scvs[0]);
    }
  }

  private void openRouted(TableClass owner) {
    owner.draft.markOpen();
    for (int i = 0; i < owner.arrivals.size(); i++) {
      owner.draft.set(
          Attribute.ARRIVALS,
          owner.arrivals.stations.getInt(i),
          owner.arrivals.values.getDouble(i));
    }
    Numbers scvs = scvsWhereEntering(owner);
    for (int i = 0; i < scvs.size(); i++) {
      owner.draft.set(Attribute.ARRIVAL_SCV, scvs.stations.getInt(i), scvs.values.getDouble(i));
    }
  }

  /** A column is often filled to the bottom, but an SCV where nobody arrives may be misplaced. */
  private Numbers scvsWhereEntering(TableClass owner) {
    BitSet entered = new BitSet();
    for (int i = 0; i < owner.arrivals.size(); i++) {
      entered.set(owner.arrivals.stations.getInt(i), owner.arrivals.values.getDouble(i) != 0);
    }
    Numbers scvs = new Numbers();
    boolean stray = false;
    for (int i = 0; i < owner.arrivalScvs.size(); i++) {
      int station = owner.arrivalScvs.stations.getInt(i);
      double scv = owner.arrivalScvs.values.getDouble(i);
      if (entered.get(station)) {
        scvs.add(station, scv);
      }
      stray |= scv != 1 && scv != 0;
    }
    if (stray && scvs.size() == 0 && !entered.isEmpty()) {
      faults.add("its arrivalScv must be on a row that has an arrivalRate");
    }
    return scvs;
  }

  private void visitEachOnce(TableClass owner) {
    owner.withVisits.or(owner.timed);
    owner.withVisits.or(sharedTimes);
    owner.withVisits.stream().forEach(station -> owner.draft.set(Attribute.VISITS, station, 1));
  }
}
