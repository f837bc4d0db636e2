package io.queuenet.report.internal.output;

import io.queuenet.model.Network;
import io.queuenet.result.ClassResult;
import io.queuenet.result.Measure;
import io.queuenet.result.OperationResult;
import io.queuenet.result.ResourceResult;
import io.queuenet.result.Result;
import io.queuenet.sim.SimulationResult;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/** A result's figures, or their half-widths, by index and under their JSON names. */
public record Means(
    IntFunction<Fields> classes,
    IntFunction<Fields> stations,
    IntFunction<Fields> operations,
    IntFunction<Fields> resources) {

  public static Means of(Result result) {
    return of(
        result.network(),
        result.classes(),
        result::values,
        result.operations(),
        result.resources());
  }

  public static Means halfWidths(SimulationResult run) {
    return of(
        run.estimate().network(),
        run.classHalfWidths(),
        run::halfWidths,
        run.operationHalfWidths(),
        run.resourceHalfWidths());
  }

  private static Means of(
      Network network,
      List<ClassResult> classes,
      Function<Measure, double[]> stations,
      List<OperationResult> operations,
      List<ResourceResult> resources) {
    Measure[] measures = Measure.values();
    double[][] values = Arrays.stream(measures).map(stations).toArray(double[][]::new);
    return new Means(
        index -> ResultFields.means(classes.get(index), network),
        index -> {
          Fields fields = new Fields();
          for (int at = 0; at < measures.length; at++) {
            fields.put(measures[at].toString(), values[at][index]);
          }
          return fields;
        },
        index -> ResultFields.means(operations.get(index)),
        index -> ResultFields.means(resources.get(index), network));
  }
}
