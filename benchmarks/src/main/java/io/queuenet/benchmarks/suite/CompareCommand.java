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
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code bench compare}. */
@Command(
    name = "compare",
    description = "Compare two runs, by ratio to the baseline if both have one.")
public final class CompareCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "BEFORE.json")
  private Path before = Path.of("");

  @Parameters(index = "1", paramLabel = "AFTER.json")
  private Path after = Path.of("");

  @Override
  public Integer call() throws IOException {
    Map<String, Map<String, String>> earlier = read(before);
    System.out.println(
        "| Workload | Compared by | Before | After | After / before |\n|---|---|---|---|---|");
    read(after)
        .forEach(
            (name, now) -> {
              Map<String, String> then = earlier.get(name);
              if (then != null) {
                String by =
                    then.containsKey("ratio") && now.containsKey("ratio") ? "ratio" : "seconds";
                double was = Double.parseDouble(Objects.requireNonNull(then.get(by)));
                double is = Double.parseDouble(Objects.requireNonNull(now.get(by)));
                System.out.println(
                    String.join(
                        " | ",
                        "| " + name,
                        by,
                        Tables.number(was),
                        Tables.number(is),
                        Tables.number(is / was) + " |"));
              }
            });
    return 0;
  }

  private static Map<String, Map<String, String>> read(Path file) throws IOException {
    Map<String, Map<String, String>> rows = new LinkedHashMap<>();
    try (JsonParser json = new JsonFactory().createParser(file.toFile())) {
      Map<String, String> row = new HashMap<>();
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        if (token.isScalarValue() && token != JsonToken.VALUE_NULL) {
          row.put(json.currentName(), json.getText());
        } else if (token == JsonToken.END_OBJECT && row.containsKey("workload")) {
          rows.put(row.get("workload") + " (JDK " + row.get("jdk") + ")", row);
          row = new HashMap<>();
        }
      }
    }
    return rows;
  }
}
