package io.queuenet.planner;

import io.queuenet.internal.WarningCode;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.model.Network;
import io.queuenet.model.Warning;
import io.queuenet.planner.internal.measure.Scope;
import io.queuenet.planner.internal.sensitivity.Analysis;
import io.queuenet.planner.internal.sensitivity.Gradient;
import io.queuenet.qna.internal.twomoment.Variant;
import io.queuenet.result.Result;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How the mean response time and the throughput answer to every service time and arrival rate, and
 * to one more server. Both figures are everyone's, as in {@link Target}, or one class's. Instances
 * are immutable.
 *
 * <pre>{@code
 * String mostTelling = Sensitivity.of(network).solve().derivatives().get(0).path();
 * }</pre>
 *
 * <p>For Jackson, QNA and single-class closed networks all derivatives together cost under five
 * solves. See {@link #gradientMethod} for the others.
 */
public final class Sensitivity {
  private final FlatResult result;
  private final Scope scope;
  private final Gradient gradient;
  private final List<Derivative> derivatives;
  private final List<ServerGain> serverGains;

  /** The derivatives by one number of the model. Only queuenet implements this interface. */
  public interface Derivative {
    /** Returns the number's path, as {@link PreparedSolver#set} takes it. */
    String path();

    /** Returns the number. */
    double value();

    /** Returns the derivative of the mean response time. */
    double responseTime();

    /** Returns the derivative of the throughput. */
    double throughput();

    /** Returns the percentage by which the response time rises for each percent that this does. */
    double elasticity();
  }

  /**
   * The effect of one more server, or replica or unit where those are what is bought. Only queuenet
   * implements this interface.
   */
  public interface ServerGain {
    /** Returns the name of the station or the resource. */
    String station();

    /** Returns the path of the count that rises, such as {@code resources.threads.units}. */
    String path();

    /** Returns the cost of the server, replica or unit. */
    double cost();

    /** Returns the change in the mean response time; a gain is negative. */
    double responseTime();

    /** Returns the change in the throughput. */
    double throughput();

    /** Tells whether the changes are estimates, because solving for all would take too long. */
    boolean estimated();
  }

  private record Entry(
      String path, double value, double responseTime, double throughput, double elasticity)
      implements Derivative {}

  private record Gain(
      String station,
      String path,
      double cost,
      double responseTime,
      double throughput,
      boolean estimated)
      implements ServerGain {}

  private Sensitivity(Builder question) {
    scope = question.scope;
    Analysis analysis =
        new Analysis(question.network, scope, question.solver.dispatch(), Variant.QNA);
    result = analysis.result();
    gradient = analysis.gradient();
    derivatives = analysis.rank(gradient, Entry::new);
    serverGains = question.serverGains ? analysis.serverGains(Gain::new) : List.of();
  }

  /** Starts the question. */
  public static Builder of(Network network) {
    return new Builder(FlatNetwork.of(network));
  }

  /** Returns the result of the network as it is. */
  public Result result() {
    return result;
  }

  /** Returns the mean response time that is differentiated. */
  public double responseTime() {
    return scope.responseTime(result);
  }

  /** Returns the throughput that is differentiated. */
  public double throughput() {
    return scope.throughput(result);
  }

  /**
   * Returns the derivatives, by falling size of elasticity. A station whose classes take the same
   * time has one entry for all of them. A class with several entry points has an entry for each,
   * and one for its total rate.
   */
  public List<Derivative> derivatives() {
    return derivatives;
  }

  /** Returns the stations and resources that can be scaled up, by falling gain in response time. */
  public List<ServerGain> serverGains() {
    return serverGains;
  }

  /**
   * Returns how the derivatives were found: {@code adjoint} for open product form, {@code qna
   * adjoint} for QNA, {@code covariance} for one closed class, and otherwise {@code finite
   * differences}. Where those would take more than a few seconds, {@code qna adjoint} or, with a
   * closed class, {@code linearised} stands in, with a warning.
   */
  public String gradientMethod() {
    return gradient.method();
  }

  /** Tells whether theory makes the derivatives exact for this very model. */
  public boolean exact() {
    return result.exact() && gradient.analytic();
  }

  /** Returns what the reader should know before trusting the figures, the result's included. */
  public List<String> warnings() {
    return WarningCode.texts(codedWarnings());
  }

  /** Returns {@link #warnings} with a stable code and the stations concerned. */
  public List<Warning> codedWarnings() {
    return Stream.concat(result.codedWarnings().stream(), gradient.caveat().stream()).toList();
  }

  @Override
  public String toString() {
    return "Sensitivity[" + gradientMethod() + ", " + derivatives.size() + " derivatives]";
  }

  /** Whose figures to differentiate. Not thread-safe. */
  public static final class Builder {
    private final FlatNetwork network;
    private Solver solver = Solver.create();
    private Scope scope = Scope.ALL;
    private boolean serverGains = true;

    private Builder(FlatNetwork network) {
      this.network = network;
    }

    /** Sets the solver, and with it the method, the threads and the progress listener. */
    public Builder solver(Solver solver) {
      this.solver = Objects.requireNonNull(solver, "solver");
      return this;
    }

    /** Takes the figures of one class, which must have arrivals or a population. */
    public Builder forClass(String name) {
      scope = Scope.of(network, Optional.of(name));
      return this;
    }

    /**
     * Sets whether to find the gains from one more server; default true. Unless the network is open
     * and has product form, they take a solve each, for up to about a second.
     */
    public Builder serverGains(boolean wanted) {
      serverGains = wanted;
      return this;
    }

    /** Finds the derivatives, or throws as {@link Solver#solve} does. */
    public Sensitivity solve() {
      return new Sensitivity(this);
    }
  }
}
