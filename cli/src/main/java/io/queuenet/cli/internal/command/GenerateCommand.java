package io.queuenet.cli.internal.command;

import io.queuenet.cli.internal.console.Console;
import io.queuenet.cli.internal.option.ModelOutput;
import io.queuenet.cli.internal.option.OutputOptions;
import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.Range;
import io.queuenet.internal.Text;
import io.queuenet.internal.generate.Networks;
import io.queuenet.internal.generate.Shape;
import io.queuenet.model.Network;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code qn generate}. */
@Command(description = "Write a seeded random network of any size.")
public final class GenerateCommand implements Runnable {
  private static final int DEFAULT_POPULATION = 100;

  private final Console console;

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "KIND",
      description = {
        "Routed, and open unless --population is given: mesh (the default), grid, line, tiers,"
            + " ring, hub, clusters, loops.",
        "Closed, by demands: closed, pools."
      })
  private String kind = "mesh";

  @Option(names = "--stations", paramLabel = "N", description = "Default: 100.")
  private int stations = 100;

  @Option(names = "--seed", paramLabel = "S", description = "Default: 1.")
  private long seed = 1;

  @Option(names = "--population", paramLabel = "N", description = "Of each closed class.")
  private @Nullable Integer population;

  @Option(names = "--classes", paramLabel = "N", description = "For kind closed. Default: 1.")
  private int classes = 1;

  @Option(
      names = "--visited",
      paramLabel = "N",
      description = "For kind closed: the stations that each class visits. Default: all.")
  private int visited = Integer.MAX_VALUE;

  @Option(
      names = "--exit",
      paramLabel = "P",
      description =
          "An open station's exit probability. Default: 0 for line, tiers and loops, else 0.1.")
  private @Nullable Double exit;

  @Option(names = "--general", description = "Give an open network random SCVs from 0 to 4.")
  private boolean general;

  @Mixin private final ModelOutput modelOutput = new ModelOutput();
  @Mixin private final OutputOptions output = new OutputOptions();

  public GenerateCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    Range.POSITIVE_COUNT.require("--stations", stations);
    Range.POSITIVE_COUNT.require("--classes", classes);
    Range.POSITIVE_COUNT.require("--visited", visited);
    List<String> kinds =
        Stream.concat(Arrays.stream(Shape.values()).map(Shape::name), Stream.of("closed", "pools"))
            .map(name -> name.toLowerCase(Locale.ROOT))
            .toList();
    Network network = generate(Text.choose("KIND", kind, kinds));
    console.warn(modelOutput.write(network, output.file(), output.modelFormat(), console));
  }

  private Network generate(String name) {
    boolean byDemands = name.equals("closed") || name.equals("pools");
    boolean severalClasses = classes > 1 || visited < Integer.MAX_VALUE;
    if (severalClasses && !name.equals("closed")) {
      throw new InvalidModelException("--classes and --visited", "apply only to kind closed");
    }
    if ((general || exit != null) && (byDemands || population != null)) {
      throw new InvalidModelException("--general and --exit", "apply only to open networks");
    }
    int customers = population == null ? DEFAULT_POPULATION : population;
    Range.COUNT.require("--population", customers);
    if (severalClasses) {
      return Networks.multiclass(stations, classes, customers, visited, seed);
    }
    if (byDemands) {
      return name.equals("pools")
          ? Networks.pools(stations, customers, seed)
          : Networks.closed(stations, customers, seed);
    }
    Shape shape = Shape.valueOf(name.toUpperCase(Locale.ROOT));
    return population == null
        ? Networks.open(shape, stations, exit == null ? shape.usualExit() : exit, general, seed)
        : Networks.closed(shape, stations, customers, seed);
  }
}
