package io.queuenet.benchmarks.study.general;

import io.queuenet.benchmarks.study.general.Target.Observation;
import io.queuenet.internal.Execution;
import io.queuenet.qna.internal.Congestion;
import io.queuenet.qna.internal.StationNetwork;
import io.queuenet.qna.internal.dispersion.Analysis;
import io.queuenet.qna.internal.dispersion.fitted.Evidence;
import io.queuenet.qna.internal.dispersion.fitted.Fit;
import io.queuenet.qna.internal.dispersion.fitted.Tuning;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** Fits the dispersion method: first the constants of its formulas, then their correction. */
public final class Fitting {
  /** Some thirty constants need no more networks than this. */
  private static final int TUNING_NETWORKS = 1500;

  private final List<Target> training;
  private final List<Target> heavy;
  private final List<Target> validation;

  /** Simulates every sample that the folder does not hold yet. */
  public Fitting(Path folder) throws IOException {
    training = targets(SampleSet.TRAINING, folder);
    heavy = targets(SampleSet.HEAVY, folder);
    validation = targets(SampleSet.VALIDATION, folder);
  }

  private static List<Target> targets(SampleSet set, Path folder) throws IOException {
    return set.load(folder).stream().map(Target::of).toList();
  }

  public Fit fit() {
    Tuning tuning = TuningFitter.fit(fittedOn(TUNING_NETWORKS));
    List<Observation> observations = new ArrayList<>();
    for (Target target : fittedOn(training.size())) {
      observations.addAll(target.observe(tuning));
    }
    return new Fit(tuning, new CorrectionFitter(observations).fit());
  }

  private List<Target> fittedOn(int mostTraining) {
    List<Target> targets = new ArrayList<>(heavy);
    targets.addAll(training.subList(0, Math.min(mostTraining, training.size())));
    return targets;
  }

  /** Returns a Markdown table of a fit's errors, simulation noise included. */
  public String table(Fit fit) {
    return "| Set | Networks | Formulas alone | Corrected |\n|---|---|---|---|\n"
        + row("training", training, fit)
        + row("training, loads to 0.98", heavy, fit)
        + row("validation", validation, fit);
  }

  private static String row(String name, List<Target> targets, Fit fit) {
    return String.format(
        Locale.ROOT,
        "| %s | %d | %s | %s |\n",
        name,
        targets.size(),
        errors(targets, fit.tuning(), Evidence::factor),
        errors(targets, fit.tuning(), fit.correction()::apply));
  }

  private static Errors errors(
      List<Target> targets, Tuning tuning, ToDoubleFunction<Evidence> factor) {
    Errors errors = new Errors();
    for (Target target : targets) {
      StationNetwork merged = target.merged();
      Analysis analysis = new Analysis(merged, tuning, Execution.SERIAL);
      double[] estimated = new double[merged.count()];
      double[] simulated = new double[merged.count()];
      for (int station = 0; station < merged.count(); station++) {
        double rate = merged.rate()[station];
        estimated[station] = rate * merged.serviceTime()[station];
        simulated[station] = estimated[station] + target.sample().waiting()[station];
        if (merged.queues(station)) {
          double markovian = rate * Congestion.markovianWait(merged, station);
          estimated[station] += markovian * factor.applyAsDouble(analysis.evidence(station));
        }
      }
      errors.add(estimated, simulated);
    }
    return errors;
  }
}
