package io.queuenet.cli.internal;

import io.queuenet.cli.internal.console.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs the common commands on tiny models, so that the launcher can archive the classes used. */
public final class Rehearsal {
  private static final String OPEN =
      """
      # A comment.
      timeUnit: s
      stations: [{name: a, serviceTime: 1 s, servers: 2}, {name: b, serviceRate: 3, serviceScv: 1}]
      classes:
        - name: c
          arrivals: {a: 30/min}
          routing: {a: {b: 0.5}, b: {a: 0.5}}
      """;
  private static final String CLOSED =
      """
      {"stations": [{"name": "a", "serviceTime": 1, "servers": 2}, {"name": "b", "serviceTime": 1}],
       "classes": [{"name": "c", "population": 5, "thinkTime": 1, "visits": {"a": 1, "b": 2}}]}
      """;
  private static final String SECOND_CLASS =
      "}}, {\"name\": \"d\", \"population\": 3, \"route\": [\"a\", \"b\"]}]}";

  private static final List<String> MODELS =
      List.of(
          OPEN,
          OPEN.replace("serviceScv: 1", "serviceScv: 2"),
          CLOSED,
          CLOSED.replace(", \"servers\": 2", ""),
          CLOSED.replace("}}]}", SECOND_CLASS));

  private Rehearsal() {}

  public static void main(String[] arguments) throws IOException {
    Console console = Console.ofProcess();
    Path file = Files.createTempFile("queuenet", "");
    try {
      for (String model : MODELS) {
        Files.writeString(file, model);
        for (String format : List.of("table", "json", "csv")) {
          Commands.run(console, "solve", file.toString(), "--format", format);
        }
      }
    } finally {
      Files.delete(file);
    }
    Commands.run(console, "queue", "M/M/2", "--arrival-rate", "1", "--service-time", "1");
  }
}
