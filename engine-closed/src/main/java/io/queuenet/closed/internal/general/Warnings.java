package io.queuenet.closed.internal.general;

import io.queuenet.internal.Text;
import io.queuenet.internal.WarningCode;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.model.ProductForm;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.model.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/** Says why a result is approximate, and where a network is beyond those that were measured. */
final class Warnings {
  private static final double HIGHEST_SCV = 8;
  private static final double HIGHEST_TIME_RATIO = 20;

  private Warnings() {}

  static List<Warning> of(Flows flows, FlatResult reference, Queue[] queues) {
    FlatNetwork network = flows.network();
    List<Warning> warnings = new ArrayList<>();
    warnings.add(
        WarningCode.APPROXIMATE.at(
            ProductForm.obstacleStations(flows),
            ProductForm.obstacle(flows).map(cause -> cause + ", so ").orElse("")
                + "the results are approximate"
                + (isFrozen(flows)
                    ? ""
                    : ": throughputs are usually within 3%, and queues within 10%; simulate to check them")));
    List<String> extreme =
        Arrays.stream(queues)
            .filter(queue -> !ProductForm.isInsensitive(network.stations(), queue.station()))
            .filter(Warnings::isExtreme)
            .map(queue -> network.stationNames().get(queue.station()))
            .toList();
    if (!extreme.isEmpty()) {
      warnings.add(
          WarningCode.LOW_ACCURACY.at(
              extreme,
              "the error can be much larger here, because service at "
                  + Text.names(extreme)
                  + " has an SCV above "
                  + Text.number(HIGHEST_SCV)
                  + " or differs by class more than "
                  + Text.number(HIGHEST_TIME_RATIO)
                  + "-fold"));
    }
    reference.codedWarnings().stream()
        .skip(flows.warnings().size())
        .forEach(
            warning ->
                warnings.add(
                    WarningCode.like(
                        warning,
                        warning.stations(),
                        "in the product-form solution it starts from, " + warning.text())));
    return warnings;
  }

  private static boolean isExtreme(Queue queue) {
    List<Visit> visits =
        Stream.concat(Arrays.stream(queue.open()), Arrays.stream(queue.closed()))
            .filter(visit -> visit.time() > 0)
            .toList();
    DoubleSummaryStatistics times = visits.stream().mapToDouble(Visit::time).summaryStatistics();
    return times.getMax() > HIGHEST_TIME_RATIO * times.getMin()
        || visits.stream().anyMatch(visit -> visit.scv() > HIGHEST_SCV);
  }

  /** No accuracy can be promised where the true figures depend on the start. */
  private static boolean isFrozen(Flows flows) {
    String code = WarningCode.START_DEPENDENT.toString();
    return flows.warnings().stream().anyMatch(warning -> warning.code().equals(code));
  }
}
