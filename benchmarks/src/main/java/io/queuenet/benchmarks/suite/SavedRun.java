package io.queuenet.benchmarks.suite;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Reads the results.json of an earlier run. */
final class SavedRun {
  private SavedRun() {}

  /** Returns a row as it was measured then, with its baseline from the same run. */
  static Optional<Measurement> find(Map<String, Map<String, String>> saved, Row row, String jdk) {
    return Optional.ofNullable(saved.get(name(row.key(), jdk)))
        .map(
            fields ->
                new Measurement(
                    row,
                    jdk,
                    new Timing(number(fields, "seconds"), number(fields, "allocatedBytes")),
                    Optional.ofNullable(fields.get("baselineSeconds"))
                        .map(seconds -> new Timing(Double.parseDouble(seconds), 0))));
  }

  static double number(Map<String, String> fields, String key) {
    return Double.parseDouble(Objects.requireNonNull(fields.get(key), key));
  }

  private static String name(String workload, String jdk) {
    return workload + " (JDK " + jdk + ")";
  }

  /** Returns each row's fields, by workload and JDK. */
  static Map<String, Map<String, String>> read(Path file) throws IOException {
    Map<String, Map<String, String>> rows = new LinkedHashMap<>();
    try (JsonParser json = new JsonFactory().createParser(file.toFile())) {
      Map<String, String> row = new HashMap<>();
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        if (token.isScalarValue() && token != JsonToken.VALUE_NULL) {
          row.put(json.currentName(), json.getText());
        } else if (token == JsonToken.END_OBJECT && row.containsKey("workload")) {
          rows.put(name(row.getOrDefault("workload", ""), row.getOrDefault("jdk", "")), row);
          row = new HashMap<>();
        }
      }
    }
    return rows;
  }
}
