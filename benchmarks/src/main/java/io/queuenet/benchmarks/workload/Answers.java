package io.queuenet.benchmarks.workload;

import io.queuenet.benchmarks.baseline.Demands;
import io.queuenet.benchmarks.baseline.TextbookConvolution;
import io.queuenet.benchmarks.baseline.TextbookMva;
import io.queuenet.benchmarks.baseline.TextbookQna;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.model.Transitions;
import io.queuenet.result.ClassResult;
import io.queuenet.result.Measure;
import io.queuenet.result.Result;
import java.util.Arrays;

/** Checks a result against a baseline or against its own equations, so no wrong answer is timed. */
public final class Answers {
  private static final double EXACT = 1e-8;
  private static final double MOST_CONVOLUTION_STEPS = 2e9;

  private Answers() {}

  public static void check(FlatNetwork network, Result result) {
    switch (result.method()) {
      case "jackson" -> checkJackson(network, result);
      case "mva", "convolution" -> checkExact(Demands.of(network), throughputs(result));
      case "schweitzer" ->
          agree(TextbookMva.schweitzer(Demands.of(network)), throughputs(result), 1e-5);
      // No exact answer is to be had at these sizes, so one approximation bounds the other.
      case "linearizer" ->
          agree(TextbookMva.schweitzer(Demands.of(network)), throughputs(result), 0.05);
      case "qna" -> agree(TextbookQna.customers(network), result.values(Measure.CUSTOMERS), EXACT);
      default ->
          agree(
              total(TextbookQna.customers(network)), total(result.values(Measure.CUSTOMERS)), 0.2);
    }
  }

  public static double[] throughputs(Result result) {
    return result.classes().stream().mapToDouble(ClassResult::throughput).toArray();
  }

  public static double[] total(double[] values) {
    return new double[] {Arrays.stream(values).sum()};
  }

  public static void agree(double[] expected, double[] actual, double tolerance) {
    if (expected.length != actual.length) {
      throw new IllegalStateException(actual.length + " values in place of " + expected.length);
    }
    for (int i = 0; i < expected.length; i++) {
      if (!(Math.abs(actual[i] - expected[i]) <= tolerance * Math.abs(expected[i]))) {
        throw new IllegalStateException("value " + i + " is " + actual[i] + ", not " + expected[i]);
      }
    }
  }

  private static void checkExact(Demands model, double[] throughputs) {
    if (model.population().length > 1) {
      agree(TextbookMva.lattice(model), throughputs, EXACT);
    } else if ((double) model.servers().length * model.population()[0] <= MOST_CONVOLUTION_STEPS) {
      agree(TextbookConvolution.throughput(model), throughputs, EXACT);
    } else {
      // So many customers make the network open, up to terms of order 1 / N.
      agree(new double[] {TextbookConvolution.openThroughput(model)}, throughputs, 1e-4);
    }
  }

  /** Each station's flow balances, all that enters leaves, and each queue is that of M/M/1. */
  private static void checkJackson(FlatNetwork network, Result result) {
    StopTable stops = network.stops();
    Transitions rows = network.routing();
    double[] flow = result.values(Measure.THROUGHPUT);
    double[] entering = stops.arrivalRate().clone();
    double[] leaving = new double[flow.length];
    double[] customers = new double[flow.length];
    for (int i = 0; i < flow.length; i++) {
      for (int move = rows.start()[i]; move < rows.start()[i + 1]; move++) {
        entering[rows.target()[move]] += flow[i] * rows.probability()[move];
      }
      leaving[i] = flow[i] * rows.exit()[i];
      double load = flow[i] * stops.serviceTime()[i];
      customers[i] = load / (1 - load);
    }
    agree(entering, flow, EXACT);
    agree(total(stops.arrivalRate()), total(leaving), EXACT);
    agree(customers, result.values(Measure.CUSTOMERS), EXACT);
  }
}
