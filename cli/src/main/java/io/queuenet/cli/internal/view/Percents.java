package io.queuenet.cli.internal.view;

import io.queuenet.internal.Text;
import io.queuenet.report.internal.output.Fields;
import io.queuenet.result.TimeDistribution;
import java.util.Arrays;
import java.util.List;

/** The percentiles asked for, named p50, p99.9 and so on. */
record Percents(double[] values) {
  List<String> names() {
    return Arrays.stream(values).mapToObj(percent -> "p" + Text.number(percent, 12)).toList();
  }

  Fields fields(double[] times) {
    Fields fields = new Fields();
    List<String> names = names();
    for (int index = 0; index < times.length; index++) {
      fields.put(names.get(index), times[index]);
    }
    return fields;
  }

  double[] of(TimeDistribution time) {
    return Arrays.stream(values).map(time::percentile).toArray();
  }
}
