package io.queuenet.io;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.draft.ClassDraft;
import io.queuenet.internal.draft.NetworkDraft;
import io.queuenet.internal.draft.OperationDraft;
import io.queuenet.internal.draft.PathDraft;
import io.queuenet.internal.draft.ResourceDraft;
import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.Attribute.Level;
import io.queuenet.internal.model.FlatNetwork;
import java.util.List;
import java.util.Random;

/** Draws valid models that mix all the attributes, made without any reader. */
final class RandomSystem {
  private static final int STATIONS = 3;
  private static final List<String> CLASSES = List.of("one", "two");

  private final Random random;
  private final boolean flat;
  private final NetworkDraft draft = new NetworkDraft();
  private int nodes;

  private RandomSystem(Random random, boolean flat) {
    this.random = random;
    this.flat = flat;
  }

  /** Returns a model; a flat one has only what a table can hold. */
  static FlatNetwork draw(long seed, boolean flat) {
    Random random = new Random(seed);
    while (true) {
      try {
        return new RandomSystem(random, flat).build();
      } catch (InvalidModelException clash) {
        // Some attributes rule others out, so draw again.
      }
    }
  }

  private FlatNetwork build() {
    for (; nodes < STATIONS; nodes++) {
      addStation();
    }
    if (!flat && oneIn(2)) {
      addResource();
      for (int left = random.nextInt(6); left > 0; left--, nodes++) {
        addOperation();
      }
    }
    CLASSES.forEach(this::addClass);
    return draft.build();
  }

  private void addStation() {
    int station = draft.addStation("s" + nodes);
    draft.stations().set(Attribute.SERVICE_TIME, station, value(Attribute.SERVICE_TIME));
    for (Attribute attribute : Attribute.storedAt(Level.STATION, Level.SERVICE)) {
      if (oneIn(10)) {
        draft.stations().set(attribute, station, value(attribute));
        if (attribute == Attribute.TIME_TO_FAILURE) {
          draft.stations().set(Attribute.REPAIR_TIME, station, value(Attribute.REPAIR_TIME));
        }
      }
      if (attribute.level() == Level.SERVICE && oneIn(5)) {
        draft.stations().set(attribute, station, CLASSES.get(random.nextInt(2)), value(attribute));
      }
    }
    if (oneIn(10)) {
      draft.stations().speedup(station, new double[] {1, 1 + random.nextDouble()});
    }
  }

  private void addResource() {
    ResourceDraft resource = draft.addResource("pool");
    for (Attribute attribute : Attribute.at(Level.RESOURCE)) {
      if (attribute == Attribute.UNITS || oneIn(2)) {
        resource.set(attribute, value(attribute));
      }
    }
    if (oneIn(2)) {
      resource.stations(someNodes(2));
      resource.classes(CLASSES.subList(0, random.nextInt(2)));
    }
  }

  private void addOperation() {
    OperationDraft operation = draft.addOperation("o" + nodes);
    if (oneIn(3)) {
      operation.hold("pool");
    }
    switch (random.nextInt(5)) {
      case 0 -> {
        operation.station(random.nextInt(STATIONS));
        setSome(operation, List.of(Attribute.STEP_TIME, Attribute.STEP_SCV));
      }
      case 1 -> {
        operation.parallel(someNodes(4));
        setSome(operation, List.of(Attribute.WAIT_FOR, Attribute.CHOOSE));
      }
      case 2 -> operation.route(someNodes(random.nextInt(4)));
      case 3 -> operation.set(Attribute.VISITS, random.nextInt(nodes), value(Attribute.VISITS));
      default -> operation.entry(addRouting(operation, 0.25));
    }
  }

  private void addClass(String name) {
    ClassDraft owner = draft.addClass(name);
    boolean closed = oneIn(2);
    int path = random.nextInt(flat ? 2 : 3);
    setSome(
        owner, List.of(Attribute.PRIORITY, closed ? Attribute.THINK_TIME : Attribute.ARRIVAL_SCV));
    if (closed || path > 0) {
      Attribute load = closed ? Attribute.POPULATION : Attribute.ARRIVAL_RATE;
      owner.set(load, value(load));
    }
    if (path == 2) {
      owner.route(someNodes(3));
    } else if (path == 1) {
      owner.set(Attribute.VISITS, random.nextInt(nodes), value(Attribute.VISITS));
    } else if (closed) {
      owner.reference(addRouting(owner, 0.5));
    } else {
      int first = addRouting(owner, 0.25);
      owner.set(Attribute.ARRIVALS, first, value(Attribute.ARRIVALS));
      if (oneIn(3)) {
        owner.set(Attribute.ARRIVAL_SCV, first, value(Attribute.ARRIVAL_SCV));
      }
      if (oneIn(3)) {
        owner.switches(first, 0, CLASSES.get(1 - CLASSES.indexOf(name)), 0.125);
      }
    }
  }

  /** Joins two nodes each to each, and returns the first. */
  private int addRouting(PathDraft owner, double probability) {
    int first = random.nextInt(nodes - 1);
    for (int from = first; from <= first + 1; from++) {
      owner.routing(from, first, probability);
      owner.routing(from, first + 1, probability);
    }
    if (!flat && oneIn(3)) {
      owner.set(Attribute.ROW_BALANCING, first, value(Attribute.ROW_BALANCING));
    }
    return first;
  }

  private void setSome(PathDraft owner, List<Attribute> attributes) {
    attributes.stream().filter(unused -> oneIn(2)).forEach(each -> owner.set(each, value(each)));
  }

  private double value(Attribute attribute) {
    if (attribute.range().contains(Double.POSITIVE_INFINITY) && oneIn(5)) {
      return Double.POSITIVE_INFINITY;
    }
    return switch (attribute.unit()) {
      case TIME, RATE, NUMBER, MONEY -> 3 * random.nextDouble();
      case COUNT -> attribute.range().contains(-1) ? random.nextInt(5) - 2 : random.nextInt(6);
      case SERVERS -> oneIn(4) ? Integer.MAX_VALUE : 2;
      case FLAG -> 1;
      default -> random.nextInt(attribute.choices().size());
    };
  }

  private int[] someNodes(int count) {
    return random.ints(count, 0, nodes).toArray();
  }

  private boolean oneIn(int count) {
    return random.nextInt(count) == 0;
  }
}
