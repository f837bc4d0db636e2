package io.queuenet.internal.draft;

import io.queuenet.internal.Problems;
import io.queuenet.internal.Range;
import io.queuenet.internal.model.Names;
import io.queuenet.internal.model.StationTable;
import io.queuenet.model.Discipline;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;

/** The settings of the stations declared so far, as growing columns. */
public final class StationDrafts {
  private static final double[] NO_SPEEDUP = {};

  private final IntArrayList servers = new IntArrayList();
  private final List<Discipline> discipline = new ArrayList<>();
  private final DoubleArrayList serviceTime = new DoubleArrayList();
  private final DoubleArrayList serviceScv = new DoubleArrayList();
  private final List<double[]> speedup = new ArrayList<>();
  private final DoubleArrayList cost = new DoubleArrayList();
  private final DoubleArrayList flowMultiplier = new DoubleArrayList();
  private final DoubleArrayList variabilityFactor = new DoubleArrayList();
  // NaN stands for "not given" in the table, so a NaN that was given must be told apart here.
  private final BitSet hasServiceTime = new BitSet();
  private final BitSet hasTimesByClass = new BitSet();
  private final BitSet hasSpeedup = new BitSet();
  private final BitSet hasVariabilityFactor = new BitSet();

  StationDrafts() {}

  int add() {
    servers.add(1);
    discipline.add(Discipline.FCFS);
    serviceTime.add(Double.NaN);
    serviceScv.add(1);
    speedup.add(NO_SPEEDUP);
    cost.add(1);
    flowMultiplier.add(1);
    variabilityFactor.add(Double.NaN);
    return servers.size() - 1;
  }

  public int count() {
    return servers.size();
  }

  public void servers(int station, int count) {
    servers.set(station, count);
  }

  public void discipline(int station, Discipline value) {
    discipline.set(station, Objects.requireNonNull(value, "discipline"));
  }

  public void serviceTime(int station, double time) {
    serviceTime.set(station, time);
    hasServiceTime.set(station);
  }

  /** Notes that the station gives its times by class, even if for no class at all. */
  public void markTimesByClass(int station) {
    hasTimesByClass.set(station);
  }

  public void serviceScv(int station, double scv) {
    serviceScv.set(station, scv);
  }

  public void speedup(int station, double[] factors) {
    speedup.set(station, factors.clone());
    hasSpeedup.set(station);
  }

  public void cost(int station, double value) {
    cost.set(station, value);
  }

  public void flowMultiplier(int station, double multiplier) {
    flowMultiplier.set(station, multiplier);
  }

  public void variabilityFactor(int station, double factor) {
    variabilityFactor.set(station, factor);
    hasVariabilityFactor.set(station);
  }

  boolean lacksAnyTime(int station) {
    return !hasServiceTime.get(station) && !hasTimesByClass.get(station);
  }

  boolean hasOwnTime(int station) {
    return hasServiceTime.get(station);
  }

  StationTable toTable(Names names, Problems problems) {
    Checker checker = new Checker(names, problems);
    for (int station = 0; station < count(); station++) {
      check(station, checker);
    }
    return new StationTable(
        names,
        servers.toIntArray(),
        discipline.toArray(new Discipline[0]),
        serviceTime.toDoubleArray(),
        serviceScv.toDoubleArray(),
        speedup.toArray(new double[0][]),
        cost.toDoubleArray(),
        flowMultiplier.toDoubleArray(),
        variabilityFactor.toDoubleArray());
  }

  private void check(int station, Checker checker) {
    if (hasServiceTime.get(station)) {
      checker.check(station, "serviceTime", Range.NON_NEGATIVE, serviceTime.getDouble(station));
    } else if (lacksAnyTime(station)) {
      checker.add(station, "serviceTime", "is missing; give a serviceTime or a serviceRate");
    }
    checker.check(station, "servers", Range.POSITIVE_COUNT, servers.getInt(station));
    checker.check(station, "serviceScv", Range.NON_NEGATIVE, serviceScv.getDouble(station));
    checker.check(station, "cost", Range.NON_NEGATIVE, cost.getDouble(station));
    checker.check(station, "flowMultiplier", Range.POSITIVE, flowMultiplier.getDouble(station));
    if (hasVariabilityFactor.get(station)) {
      double factor = variabilityFactor.getDouble(station);
      checker.check(station, "variabilityFactor", Range.NON_NEGATIVE, factor);
    }
    if (hasSpeedup.get(station)) {
      checkSpeedup(station, checker);
    }
  }

  private void checkSpeedup(int station, Checker checker) {
    if (speedup.get(station).length == 0) {
      checker.add(station, "speedup", "needs at least one entry");
    }
    for (double factor : speedup.get(station)) {
      checker.check(station, "speedup", Range.POSITIVE, factor);
    }
    if (servers.getInt(station) > 1) {
      checker.add(station, "speedup", "gives the station's total rate, so leave servers at 1");
    }
  }

  private record Checker(Names names, Problems problems) {
    void check(int station, String key, Range range, double value) {
      if (!range.contains(value)) {
        add(station, key, range.complaint(value));
      }
    }

    void add(int station, String key, String cause) {
      String name = names.get(station);
      problems.add("stations." + name + "." + key, cause, name);
    }
  }
}
