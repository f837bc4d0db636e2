package io.queuenet.cli.internal.view;

import io.queuenet.internal.PercentWarning;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.GeometricVisits;
import io.queuenet.model.Warning;
import io.queuenet.qna.Distributions;
import io.queuenet.report.internal.output.Fields;
import io.queuenet.report.internal.output.Figures;
import io.queuenet.report.internal.output.ResultText;
import io.queuenet.report.internal.output.TextOutput;
import io.queuenet.result.Result;
import io.queuenet.result.TimeDistribution;
import io.queuenet.sim.SimulationResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/** Percentiles of each station's wait and each class's time end to end, solved or simulated. */
public final class PercentileAnnex implements Annex {
  private final Result result;
  private final Percents percents;
  private final List<Warning> fractions;
  private final IntToDoubleFunction waitProbability;
  private final IntFunction<Spread> waits;
  private final List<Spread> responses = new ArrayList<>();

  private record Spread(double[] percentiles, OptionalDouble variance, boolean exact) {
    static Spread of(TimeDistribution time, Percents percents) {
      return new Spread(percents.of(time), OptionalDouble.of(time.variance()), time.exact());
    }

    static Spread measured(double[] percentiles) {
      return new Spread(percentiles, OptionalDouble.empty(), false);
    }
  }

  private PercentileAnnex(
      Result result,
      double[] asked,
      IntToDoubleFunction waitProbability,
      IntFunction<Spread> waits,
      IntFunction<Spread> response) {
    this.result = result;
    this.percents = new Percents(asked);
    this.fractions = PercentWarning.of(asked);
    this.waitProbability = waitProbability;
    this.waits = waits;
    for (int index = 0; index < result.classes().size(); index++) {
      responses.add(response.apply(index));
    }
  }

  public static PercentileAnnex of(Result result, Distributions times, double[] asked) {
    Percents percents = new Percents(asked);
    List<String> classes = result.network().classNames();
    return new PercentileAnnex(
        result,
        asked,
        station -> times.waitingTime(station).probabilityAbove(0),
        station -> Spread.of(times.waitingTime(station), percents),
        index -> Spread.of(times.responseTime(classes.get(index)), percents));
  }

  public static PercentileAnnex of(SimulationResult run, double[] asked) {
    double[] waitProbabilities = run.waitProbabilities();
    return new PercentileAnnex(
        run.estimate(),
        asked,
        station -> waitProbabilities[station],
        station -> Spread.measured(run.waitPercentiles(station)),
        index -> Spread.measured(run.responseTimePercentiles(index)));
  }

  @Override
  public List<Warning> warnings() {
    List<Warning> all = new ArrayList<>(fractions);
    all.addAll(GeometricVisits.warnings(FlatNetwork.of(result.network())));
    return all;
  }

  @Override
  public Fields station(int index) {
    return new Fields()
        .put("waitProbability", waitProbability.applyAsDouble(index))
        .put("waitingTimeDistribution", fields(waits.apply(index)));
  }

  @Override
  public Fields customerClass(int index) {
    return new Fields().put("responseTimeDistribution", fields(responses.get(index)));
  }

  private Fields fields(Spread spread) {
    Fields fields = new Fields().put("exact", spread.exact());
    spread.variance().ifPresent(variance -> fields.put("variance", variance));
    return fields.putAll(percents.fields(spread.percentiles()));
  }

  @Override
  public void text(TextOutput out) {
    List<List<String>> rows = new ArrayList<>();
    for (int index = 0; index < responses.size(); index++) {
      rows.add(row(responses.get(index), result.classes().get(index).name()));
    }
    out.table(1, headings("Response time"), rows);
    rows.clear();
    for (int index : ResultText.shownStations(result, out)) {
      String name = result.network().stationNames().get(index);
      rows.add(
          row(waits.apply(index), name, Figures.percent(waitProbability.applyAsDouble(index))));
    }
    out.table(1, headings("Wait at", "Waits"), rows);
  }

  private List<String> headings(String... leading) {
    List<String> headings = new ArrayList<>(List.of(leading));
    headings.addAll(percents.names());
    headings.add("Accuracy");
    return headings;
  }

  private static List<String> row(Spread spread, String... leading) {
    List<String> row = new ArrayList<>(List.of(leading));
    Arrays.stream(spread.percentiles()).forEach(time -> row.add(Figures.rounded(time)));
    row.add(spread.exact() ? "exact" : "approximate");
    return row;
  }
}
