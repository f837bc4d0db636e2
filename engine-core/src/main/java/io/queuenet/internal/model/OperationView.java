package io.queuenet.internal.model;

import io.queuenet.internal.model.FlatOperation.Body;
import io.queuenet.model.Balancing;
import io.queuenet.model.OperationSettings;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** One operation of a network, read in place. */
record OperationView(FlatNetwork network, int index) implements OperationSettings {
  private Operations all() {
    return network.operations();
  }

  private FlatOperation flat() {
    return all().list().get(index);
  }

  @Override
  public String name() {
    return all().names().get(index);
  }

  @Override
  public Optional<String> station() {
    return sequence(Body.STEP).stream().findFirst();
  }

  @Override
  public OptionalDouble serviceTime() {
    return StationView.optional(all().get(Attribute.STEP_TIME)[index]);
  }

  @Override
  public OptionalDouble serviceScv() {
    return StationView.optional(all().get(Attribute.STEP_SCV)[index]);
  }

  @Override
  public List<String> route() {
    return sequence(Body.ROUTE);
  }

  @Override
  public Map<String, Double> visits() {
    Map<String, Double> visits = new LinkedHashMap<>();
    for (int call = flat().firstCall(); call < flat().endCall(); call++) {
      double count = all().callColumns().get(Attribute.VISITS)[call];
      if (flat().body() == Body.VISITS && count > 0) {
        visits.put(callee(call), count);
      }
    }
    return Collections.unmodifiableMap(visits);
  }

  @Override
  public Optional<String> entry() {
    return sequence(Body.ROUTING).stream().findFirst();
  }

  @Override
  public Map<String, Double> routing(String from) {
    Map<String, Double> row = new LinkedHashMap<>();
    Transitions routing = all().routing();
    int call = call(from);
    if (call >= 0) {
      for (int move = routing.start()[call]; move < routing.start()[call + 1]; move++) {
        row.put(callee(routing.target()[move]), routing.probability()[move]);
      }
    }
    return Collections.unmodifiableMap(row);
  }

  @Override
  public Balancing balancing(String from) {
    int call = call(from);
    return call < 0 ? Balancing.RANDOM : all().balancing(call);
  }

  @Override
  public List<String> parallel() {
    return sequence(Body.PARALLEL);
  }

  @Override
  public int choose() {
    return flat().body() == Body.PARALLEL ? all().branches(index) : 0;
  }

  @Override
  public int waitFor() {
    return flat().body() == Body.PARALLEL ? all().waitFor(index) : 0;
  }

  @Override
  public Optional<String> hold() {
    int resource = flat().hold();
    return resource < 0 ? Optional.empty() : Optional.of(network.resourceNames().get(resource));
  }

  private List<String> sequence(Body body) {
    return flat().body() == body
        ? Arrays.stream(flat().sequence()).mapToObj(this::callee).toList()
        : List.of();
  }

  private int call(String name) {
    return Arrays.binarySearch(
        all().callee(), flat().firstCall(), flat().endCall(), network.nodeIndex(name));
  }

  private String callee(int call) {
    return network.nodeName(all().callee()[call]);
  }

  @Override
  public String toString() {
    return "Operation[" + name() + "]";
  }
}
