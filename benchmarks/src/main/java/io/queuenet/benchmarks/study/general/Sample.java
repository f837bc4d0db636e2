package io.queuenet.benchmarks.study.general;

import io.queuenet.internal.model.FlatNetwork;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * A random network with its simulated queues.
 *
 * @param waiting the mean number waiting, by station
 * @param noise the standard error of that mean
 */
record Sample(FlatNetwork network, double[] waiting, double[] noise) {
  private static final int BATCHES = 20;

  static Sample simulate(FlatNetwork network, long seed, int eventsPerStation) {
    int size = network.stations().count();
    long events = (long) eventsPerStation * (size + 1) / BATCHES;
    CountingSimulator simulator = new CountingSimulator(network, seed);
    simulator.run(events);
    double[] mean = new double[size];
    double[] noise = new double[size];
    for (int batch = 0; batch < BATCHES; batch++) {
      double[] waiting = simulator.run(events);
      for (int i = 0; i < size; i++) {
        mean[i] += waiting[i] / BATCHES;
        noise[i] += waiting[i] * waiting[i] / BATCHES;
      }
    }
    Arrays.setAll(noise, i -> Math.sqrt(Math.max(0, noise[i] - mean[i] * mean[i]) / (BATCHES - 1)));
    return new Sample(network, mean, noise);
  }

  static Sample parse(FlatNetwork network, String line) {
    double[] values = Arrays.stream(line.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    int size = network.stations().count();
    return new Sample(
        network, Arrays.copyOf(values, size), Arrays.copyOfRange(values, size, 2 * size));
  }

  String line() {
    return DoubleStream.concat(Arrays.stream(waiting), Arrays.stream(noise))
        .mapToObj(Double::toString)
        .collect(Collectors.joining(" ", "", "\n"));
  }
}
