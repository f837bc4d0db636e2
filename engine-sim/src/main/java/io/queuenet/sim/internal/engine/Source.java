package io.queuenet.sim.internal.engine;

import io.queuenet.sim.internal.paths.Choice;
import io.queuenet.sim.internal.paths.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A process of arrivals from outside. All Poisson arrivals are one process that draws where each
 * belongs, so that they keep their order when one of their rates changes.
 */
final class Source {
  private final Dice dice;
  private final Choice steps;
  private final Variate variate;
  private final double mean;
  private long stream;

  private Source(Dice dice, int owner, Choice steps, Variate variate, double mean) {
    this.dice = dice;
    this.steps = steps;
    this.variate = variate;
    this.mean = mean;
    this.stream = dice.stream(Dice.Use.ARRIVALS, owner);
  }

  static Source[] of(Place[] places, Dice dice) {
    List<Source> sources = new ArrayList<>();
    IntStream.Builder merged = IntStream.builder();
    for (int index = 0; index < places.length; index++) {
      Step step = places[index].step;
      if (step.kind() == Step.Kind.SOURCE && step.rate() > 0) {
        if (step.scv() == 1) {
          merged.add(index);
        } else {
          sources.add(
              new Source(dice, index, Choice.of(index), places[index].variate, step.mean()));
        }
      }
    }
    int[] poisson = merged.build().toArray();
    if (poisson.length > 0) {
      double[] rates = IntStream.of(poisson).mapToDouble(i -> places[i].step.rate()).toArray();
      double mean = 1 / Arrays.stream(rates).sum();
      sources.add(new Source(dice, -1, new Choice(poisson, rates), new Variate(dice, 1), mean));
    }
    return sources.toArray(Source[]::new);
  }

  /** Returns the time of the first arrival. A random phase keeps regular sources out of step. */
  double drawPhase() {
    stream = dice.turn(stream);
    return mean * dice.nextDouble();
  }

  /** Returns the time until the next arrival. */
  double drawGap() {
    stream = dice.turn(stream);
    return mean * variate.draw();
  }

  /** Returns the step at which a customer arrives. */
  int drawStep() {
    stream = dice.turn(stream);
    return steps.draw(dice);
  }

  /** Returns a stream for a new customer. */
  long drawStream() {
    stream = dice.turn(stream);
    return dice.nextLong();
  }
}
