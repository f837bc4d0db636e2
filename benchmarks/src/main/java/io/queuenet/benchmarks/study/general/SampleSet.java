package io.queuenet.benchmarks.study.general;

import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.model.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The simulated networks behind the fit. Each set has its own run of seeds, all below 10^7. */
enum SampleSet {
  /** Many short runs: for a fit, more networks are worth more than less noise. */
  TRAINING(0, 2600, 600_000),

  /** Loads near 1, which show how time scales grow there. Also fitted on. */
  HEAVY(2_000_000, 90, 10_000_000),

  /** Longer runs that are never fitted on. */
  VALIDATION(1_000_000, 165, 2_400_000);

  private static final Shape[] SHAPES = {
    Shape.SHORT,
    Shape.LINE,
    Shape.LINE,
    Shape.REWORK,
    Shape.REWORK,
    Shape.REWORK,
    Shape.MERGE,
    Shape.BRANCHES,
    Shape.JOB_SHOP,
    Shape.JOB_SHOP,
    Shape.CENTRAL_SERVER
  };

  private final long firstSeed;
  private final int count;
  private final int eventsPerStation;

  SampleSet(long firstSeed, int count, int eventsPerStation) {
    this.firstSeed = firstSeed;
    this.count = count;
    this.eventsPerStation = eventsPerStation;
  }

  /** Returns the samples, simulating and saving those that the folder does not hold yet. */
  List<Sample> load(Path folder) throws IOException {
    Path cache = folder.resolve(name().toLowerCase(Locale.ROOT) + ".txt");
    List<String> lines = Files.exists(cache) ? Files.readAllLines(cache) : List.of();
    List<Sample> samples = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      FlatNetwork network = FlatNetwork.of(network(firstSeed + k));
      if (k < lines.size()) {
        samples.add(Sample.parse(network, lines.get(k)));
      } else {
        Sample sample = Sample.simulate(network, firstSeed + k, eventsPerStation);
        Files.writeString(
            cache, sample.line(), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        samples.add(sample);
      }
    }
    return samples;
  }

  private Network network(long seed) {
    boolean pools = seed % 3 == 0;
    if (this == HEAVY) {
      return RandomNetworks.drawHeavy(seed % 2 == 0 ? Shape.LINE : Shape.REWORK, pools, seed);
    }
    Shape shape = SHAPES[(int) (seed % SHAPES.length)];
    return seed % 5 == 0
        ? RandomNetworks.drawWide(shape, pools, seed)
        : RandomNetworks.draw(shape, pools, seed);
  }
}
