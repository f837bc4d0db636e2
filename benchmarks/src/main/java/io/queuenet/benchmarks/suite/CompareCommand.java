package io.queuenet.benchmarks.suite;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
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
    Map<String, Map<String, String>> earlier = SavedRun.read(before);
    System.out.println(
        "| Workload | Compared by | Before | After | After / before |\n|---|---|---|---|---|");
    SavedRun.read(after)
        .forEach(
            (name, now) -> {
              Map<String, String> then = earlier.get(name);
              if (then != null) {
                String by =
                    then.containsKey("ratio") && now.containsKey("ratio") ? "ratio" : "seconds";
                double was = SavedRun.number(then, by);
                double is = SavedRun.number(now, by);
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
}
