package io.queuenet.benchmarks.workload;

import io.queuenet.benchmarks.baseline.Demands;
import io.queuenet.benchmarks.baseline.TextbookConvolution;
import io.queuenet.benchmarks.baseline.TextbookMva;
import io.queuenet.benchmarks.baseline.TextbookQna;
import io.queuenet.benchmarks.baseline.TextbookTraffic;
import io.queuenet.closed.internal.single.Algorithm;
import io.queuenet.closed.internal.single.SingleChain;
import io.queuenet.closed.internal.single.SingleChainSolver;
import io.queuenet.internal.Execution;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.traffic.FlowSolver;
import io.queuenet.internal.traffic.OfferedWork;
import io.queuenet.io.ModelReader;
import io.queuenet.io.ModelWriter;
import io.queuenet.model.Network;
import io.queuenet.planner.Method;
import io.queuenet.planner.Solver;
import io.queuenet.planner.Sweep;
import io.queuenet.result.Measure;
import io.queuenet.result.Result;
import io.queuenet.sim.SimulationResult;
import io.queuenet.sim.Simulator;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.ejml.data.DMatrixSparseCSC;

/** The things to time. Each is run once and checked before it is handed out. */
public final class Actions {
  public static final long SIMULATED_EVENTS = 4_000_000;

  private static final double EXACT = 1e-8;

  private Actions() {}

  /**
   * Prepares an action: a method's name, or one of the names below.
   *
   * @param folder for files, which the caller removes
   */
  public static Supplier<?> prepare(String action, String model, int threads, Path folder) {
    if (action.startsWith("read-")) {
      return read(model, folder, "." + action.substring("read-".length()));
    }
    FlatNetwork network = Models.named(model);
    return switch (action) {
      case "textbook-mva", "textbook-lattice", "textbook-convolution", "textbook-schweitzer" ->
          closedBaseline(action, network);
      case "textbook-traffic" -> flows(network, () -> TextbookTraffic.iterate(network));
      case "traffic" -> flows(network, () -> FlowSolver.solve(network).rate());
      case "ejml-lu" -> {
        DMatrixSparseCSC matrix = TextbookTraffic.matrix(network.routing());
        yield flows(
            network, () -> TextbookTraffic.factorise(matrix, network.stops().arrivalRate()));
      }
      case "textbook-qna" ->
          checked(
              () -> TextbookQna.customers(network),
              solve(network, Method.QNA).values(Measure.CUSTOMERS),
              EXACT);
      case "mva-kernel" -> mvaKernel(network);
      case "simulate" -> simulation(network, threads);
      case "sweep" -> sweep(network, threads);
      default -> {
        Solver solver = Solver.builder().method(Method.named(action)).threads(threads).build();
        Answers.check(network, solver.solve(network));
        yield () -> solver.solve(network);
      }
    };
  }

  private static Supplier<?> closedBaseline(String action, FlatNetwork network) {
    Demands model = Demands.of(network);
    if (action.equals("textbook-schweitzer")) {
      double[] expected = Answers.throughputs(solve(network, Method.SCHWEITZER));
      return checked(() -> TextbookMva.schweitzer(model), expected, 1e-5);
    }
    Supplier<double[]> baseline =
        switch (action) {
          case "textbook-mva" -> () -> TextbookMva.single(model);
          case "textbook-lattice" -> () -> TextbookMva.lattice(model);
          default -> () -> TextbookConvolution.throughput(model);
        };
    return checked(baseline, Answers.throughputs(solve(network, Method.MVA)), EXACT);
  }

  private static Supplier<?> flows(FlatNetwork network, Supplier<double[]> solver) {
    Result result = solve(network, Method.JACKSON);
    Answers.check(network, result);
    return checked(solver, result.values(Measure.THROUGHPUT), EXACT);
  }

  /** Plain MVA on every station, where the solver would take the compressed form. */
  private static Supplier<?> mvaKernel(FlatNetwork network) {
    SingleChain chain = SingleChain.of(FlowSolver.solve(network));
    return checked(
        () ->
            new double[] {
              SingleChainSolver.solve(chain, Algorithm.MVA, Execution.SERIAL).throughput()
            },
        TextbookMva.single(Demands.of(network)),
        EXACT);
  }

  private static Supplier<?> simulation(FlatNetwork network, int threads) {
    Simulator simulator = Simulator.builder().events(SIMULATED_EVENTS).threads(threads).build();
    SimulationResult run = simulator.simulate(network);
    Answers.agree(new double[] {SIMULATED_EVENTS}, new double[] {(double) run.events()}, 0.01);
    if (network.operationNames().isEmpty()) {
      Answers.agree(
          Answers.total(solve(network, Method.JACKSON).values(Measure.CUSTOMERS)),
          Answers.total(run.estimate().values(Measure.CUSTOMERS)),
          0.1);
    } else {
      Answers.agree(
          Answers.total(OfferedWork.of(FlowSolver.solve(network)).work()),
          Answers.total(run.estimate().values(Measure.BUSY_SERVERS)),
          0.02);
    }
    return () -> simulator.simulate(network);
  }

  /** A hundred loads, the last of them the model's own. */
  private static Supplier<?> sweep(FlatNetwork network, int threads) {
    Solver solver = Solver.builder().threads(threads).build();
    return checked(
        () -> {
          List<Double> times = new ArrayList<>();
          Sweep.of(network)
              .solver(solver)
              .varyRange("arrivalScale", 0.01, 1, 0.01)
              .run(scenario -> times.add(scenario.classes().get(0).responseTime()));
          return new double[] {times.size(), times.get(times.size() - 1)};
        },
        new double[] {100, solver.solve(network).classes().get(0).responseTime()},
        EXACT);
  }

  private static Supplier<?> read(String model, Path folder, String extension) {
    Path file = folder.resolve("model" + extension);
    ModelWriter.Builder writer = ModelWriter.builder();
    ModelReader.Builder reader = ModelReader.builder();
    if (extension.equals(".csv")) {
      writer.routing(folder.resolve("routing.csv"));
      reader.routing(folder.resolve("routing.csv"));
    }
    double[] expected = write(model, writer.build(), file);
    Supplier<Network> reading = () -> reader.build().read(file);
    Answers.agree(expected, Solver.create().solve(reading.get()).values(Measure.CUSTOMERS), EXACT);
    return reading;
  }

  /** Apart, so that the written network is garbage before the reading starts. */
  private static double[] write(String model, ModelWriter writer, Path file) {
    FlatNetwork network = Models.named(model);
    writer.write(network, file);
    return Solver.create().solve(network).values(Measure.CUSTOMERS);
  }

  private static Supplier<?> checked(Supplier<double[]> action, double[] expected, double within) {
    Answers.agree(expected, action.get(), within);
    return action;
  }

  private static Result solve(FlatNetwork network, Method method) {
    return Solver.builder().method(method).build().solve(network);
  }
}
