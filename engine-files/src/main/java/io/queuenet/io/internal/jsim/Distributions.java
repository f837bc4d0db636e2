package io.queuenet.io.internal.jsim;

import io.queuenet.internal.Range;
import io.queuenet.internal.WarningCode;
import io.queuenet.io.internal.xml.Element;
import java.util.Arrays;
import java.util.Optional;

/** Reads the service and interarrival times of one node. */
record Distributions(Context context, Element node) {
  private static final int MOST_PHASES = 500;

  /** Returns nothing for a class that has no time here. */
  Optional<Moments> read(Parameter strategy) {
    if (!strategy.exists() || strategy.value().equals("null")) {
      return Optional.empty();
    }
    return switch (strategy.kind()) {
      case "DisabledServiceTimeStrategy" -> Optional.empty();
      case "ZeroServiceTimeStrategy" -> Optional.of(Moments.ZERO);
      case "ServiceTimeStrategy" -> Optional.of(checked(strategy));
      case "LoadDependentStrategy" ->
          Optional.of(refuse(strategy, "load-dependent service is not supported in JSIM files"));
      default -> Optional.of(refuse(strategy, strategy.kind() + " service is not supported"));
    };
  }

  /** Reads a part that holds a distribution and its values. */
  Moments checked(Parameter strategy) {
    Moments moments = moments(strategy.part(0), strategy.part(1));
    return Range.NON_NEGATIVE.contains(moments.mean()) && moments.scv() >= 0
        ? moments
        : refuse(strategy, "the " + strategy.part(0).name() + " distribution has no finite mean");
  }

  private Moments moments(Parameter law, Parameter values) {
    return switch (law.kind()) {
      // The editor saves a mean of 0 as an infinite rate.
      case "Exponential" ->
          values.part("lambda").value().equals("Infinity")
              ? Moments.ZERO
              : Moments.gamma(1, 1 / positive(values, "lambda"));
      case "DeterministicDistr", "ConstantDistr" -> new Moments(nonNegative(values, "t"), 0, true);
      case "Erlang" -> Moments.gamma(positive(values, "r"), 1 / positive(values, "alpha"));
      case "GammaDistr" -> gamma(values);
      case "Uniform" -> Moments.uniform(nonNegative(values, "min"), nonNegative(values, "max"));
      case "HyperExp" ->
          Moments.hyperexponential(
              chance(values, "p"), positive(values, "lambda1"), positive(values, "lambda2"));
      case "CoxianDistr" ->
          Moments.coxian(
              positive(values, "lambda0"), positive(values, "lambda1"), chance(values, "phi0"));
      case "Pareto" -> Moments.pareto(positive(values, "alpha"), positive(values, "k"));
      case "Normal" ->
          Moments.truncatedNormal(
              context.number(node, values.part("mean")), nonNegative(values, "standardDeviation"));
      case "Lognormal" ->
          Moments.lognormal(context.number(node, values.part("mu")), nonNegative(values, "sigma"));
      case "Weibull" -> Moments.weibull(positive(values, "alpha"), positive(values, "r"));
      case "PhaseTypeDistr" -> phaseType(values);
      case "MMPP2Distr", "MAPDistr", "Burst" ->
          refuse(law, law.name() + " is not supported: its times are correlated");
      case "Replayer" -> refuse(law, "Replayer is not supported: its times are in another file");
      case "" -> refuse(law, "a time has no distribution");
      default -> refuse(law, "the " + law.kind() + " distribution is not supported");
    };
  }

  private Moments gamma(Parameter values) {
    double beta = positive(values, "beta");
    if (beta != 1) {
      context.warn(
          WarningCode.INPUT_ASSUMED,
          "the Gamma distribution at %s was given the mean alpha * beta, as in current JMT; the"
              + " simulator of 2013 used alpha / beta",
          node.name());
    }
    return Moments.gamma(positive(values, "alpha"), beta);
  }

  private Moments phaseType(Parameter values) {
    double[] start = vector(values.part("alpha").part(0));
    double[][] generator =
        values.part("T").parts().stream().map(this::vector).toArray(double[][]::new);
    int phases = start.length;
    if (phases == 0
        || phases > MOST_PHASES
        || generator.length != phases
        || Arrays.stream(generator).anyMatch(row -> row.length != phases)) {
      return refuse(
          values, "a phase-type distribution needs a square T of up to " + MOST_PHASES + " phases");
    }
    return Moments.phaseType(start, generator);
  }

  private double[] vector(Parameter vector) {
    return vector.parts().stream().mapToDouble(entry -> context.number(node, entry)).toArray();
  }

  private double positive(Parameter values, String name) {
    return context.number(node, values, name, Range.POSITIVE);
  }

  private double nonNegative(Parameter values, String name) {
    return context.number(node, values, name, Range.NON_NEGATIVE);
  }

  private double chance(Parameter values, String name) {
    return context.number(node, values, name, Range.PROBABILITY);
  }

  private Moments refuse(Parameter at, String cause) {
    context.fault(node, at, cause);
    return Moments.gamma(1, 1);
  }
}
