package io.queuenet.io.internal.jmt;

import io.queuenet.io.internal.xml.Element;
import java.util.Arrays;
import java.util.List;

/**
 * The numbers of a .jmva file. NaN stands for a {@code $variable} that has no value yet.
 *
 * @param load by class: the population if closed, else the arrival rate
 * @param times by station and class: one service time, or one for each number of customers present
 */
record JmvaModel(
    List<Element> stations,
    List<Element> classes,
    double[] load,
    double[] servers,
    double[][] visits,
    double[][][] times) {

  boolean isClosed(int classIndex) {
    return classes.get(classIndex).tag().equals("closedclass");
  }

  boolean isDelay(int station) {
    return stations.get(station).tag().equals("delaystation");
  }

  double closedPopulation() {
    double total = 0;
    for (int index = 0; index < load.length; index++) {
      total += isClosed(index) ? load[index] : 0;
    }
    return total;
  }

  JmvaModel copy() {
    return new JmvaModel(
        stations,
        classes,
        load.clone(),
        servers.clone(),
        copy(visits),
        Arrays.stream(times).map(JmvaModel::copy).toArray(double[][][]::new));
  }

  private static double[][] copy(double[][] rows) {
    return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
  }

  /** Gives this model's variables the values that they have in another. */
  void fillVariables(JmvaModel from) {
    fill(load, from.load);
    fill(servers, from.servers);
    for (int station = 0; station < times.length; station++) {
      for (int index = 0; index < load.length; index++) {
        fill(times[station][index], from.times[station][index]);
      }
    }
  }

  private static void fill(double[] values, double[] from) {
    Arrays.setAll(values, i -> Double.isNaN(values[i]) ? from[i] : values[i]);
  }
}
