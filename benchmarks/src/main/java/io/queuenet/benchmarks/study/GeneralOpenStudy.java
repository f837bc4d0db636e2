package io.queuenet.benchmarks.study;

import io.queuenet.benchmarks.study.general.Errors;
import io.queuenet.benchmarks.study.general.Kind;
import io.queuenet.internal.Execution;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.traffic.FlowSolver;
import io.queuenet.model.Network;
import io.queuenet.qna.internal.dispersion.Dispersion;
import io.queuenet.qna.internal.dispersion.Rqna;
import io.queuenet.qna.internal.twomoment.Qna;
import io.queuenet.qna.internal.twomoment.Variant;
import io.queuenet.result.Measure;
import io.queuenet.result.Result;
import io.queuenet.sim.Simulator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compares the methods for general open networks with simulation, by kind of network. */
public final class GeneralOpenStudy {
  private static final List<String> METHODS = List.of("qna", "qna-1993", "rqna", "dispersion");

  private GeneralOpenStudy() {}

  public static void main(String[] args) {
    print(GeneralOpenStudy::simulate);
  }

  /** Prints the table, given the true customers by station of each kind's networks. */
  static void print(BiFunction<Kind, Integer, double[]> truth) {
    System.out.println("Error in customers, %: per station / per network / worst network\n");
    System.out.println("| Kind | Networks | " + String.join(" | ", METHODS) + " |");
    System.out.println("|---|---" + "|---".repeat(METHODS.size()) + "|");
    for (Kind kind : Kind.values()) {
      List<Errors> errors = Stream.generate(Errors::new).limit(METHODS.size()).toList();
      for (int index = 0; index < kind.count(); index++) {
        double[] simulated = truth.apply(kind, index);
        List<Result> results = solve(kind.draw(index));
        for (int method = 0; method < results.size(); method++) {
          errors.get(method).add(results.get(method).values(Measure.CUSTOMERS), simulated);
        }
      }
      String cells = errors.stream().map(Errors::toString).collect(Collectors.joining(" | "));
      System.out.println("| " + kind.label() + " | " + kind.count() + " | " + cells + " |");
    }
  }

  static double[] simulate(Kind kind, int index) {
    Network network = kind.draw(index);
    long events = kind.eventsPerStation() * network.stationNames().size();
    Simulator simulator = Simulator.builder().seed(index).events(events).build();
    return simulator.simulate(network).estimate().values(Measure.CUSTOMERS);
  }

  private static List<Result> solve(Network network) {
    Flows flows = FlowSolver.solve(FlatNetwork.of(network));
    return List.of(
        Qna.solve(flows, Variant.QNA, Execution.SERIAL),
        Qna.solve(flows, Variant.QNA_1993, Execution.SERIAL),
        Rqna.solve(flows, Execution.SERIAL),
        Dispersion.solve(flows, Execution.SERIAL));
  }
}
