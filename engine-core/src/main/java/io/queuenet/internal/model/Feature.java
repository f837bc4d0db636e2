package io.queuenet.internal.model;

import io.queuenet.model.Discipline;
import io.queuenet.model.WhenFull;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Something that a network may use. Every method and writer lists those it knows in a {@link
 * Support} and refuses the rest, so a new one is refused everywhere until it is declared.
 */
public enum Feature {
  OPEN_CLASSES("open classes"),
  CLOSED_CLASSES("closed classes"),
  THINK_TIME("a thinkTime"),
  VISITS("classes given by visits"),
  ROUTE("classes given by a route"),
  SWITCHES("class switches"),
  ARRIVAL_SCV("an arrivalScv"),
  SERVERS("several servers"),
  SPEEDUP("a speedup"),
  SERVICE_SCV("a serviceScv"),
  SERVICE_BY_CLASS("service times that differ by class"),
  PROCESSOR_SHARING("the discipline ps"),
  LCFS_PR("the discipline lcfs-pr"),
  FLOW_MULTIPLIER("a flowMultiplier"),
  VARIABILITY_FACTOR("a variabilityFactor"),
  COST("a cost"),
  CAPACITY("a capacity"),
  BLOCKING("whenFull: block"),
  OVERFLOW("whenFull: wait"),
  PATIENCE("a patience"),
  PRIORITY("the discipline priority"),
  PRIORITY_PR("the discipline priority-pr"),
  BREAKDOWNS("breakdowns"),
  SETUP("a setup"),
  SERVICE_BATCH("a serviceBatch"),
  FULL_BATCHES("fullBatches"),
  REPLICAS("replicas"),
  REPLICA_BALANCING("balancing among replicas"),
  ROW_BALANCING("balancing in the routing"),
  OPERATIONS("operations"),
  STEP_TIME("steps with a serviceTime of their own"),
  STEP_SCV("steps with a serviceScv of their own"),
  PARALLEL("parallel operations"),
  PARTIAL_JOIN("a waitFor"),
  CHOSEN_BRANCHES("a choose among parallel entries"),
  RESOURCES("resources"),
  RESOURCE_CAPACITY("a resource's capacity"),
  REGIONS("resources that are held at stations");

  private final String phrase;

  Feature(String phrase) {
    this.phrase = phrase;
  }

  static @Nullable Feature of(Discipline discipline) {
    return switch (discipline) {
      case FCFS -> null;
      case PS -> PROCESSOR_SHARING;
      case LCFS_PR -> LCFS_PR;
      case PRIORITY -> PRIORITY;
      case PRIORITY_PR -> PRIORITY_PR;
    };
  }

  static @Nullable Feature of(WhenFull rule) {
    return switch (rule) {
      case DROP -> null;
      case BLOCK -> BLOCKING;
      case WAIT -> OVERFLOW;
    };
  }

  /**
   * Tells whether this feature has no effect among these, as a rule for a full buffer without any.
   */
  boolean isIdleAmong(Set<Feature> features) {
    return switch (this) {
      case BLOCKING, OVERFLOW -> !features.contains(CAPACITY);
      case REPLICA_BALANCING -> !features.contains(REPLICAS);
      case FULL_BATCHES -> !features.contains(SERVICE_BATCH);
      default -> false;
    };
  }

  /** Returns a noun phrase for messages. */
  @Override
  public String toString() {
    return phrase;
  }
}
