package io.queuenet.planner.internal.sweep;

import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.model.Network;
import io.queuenet.planner.internal.Dispatch;
import java.util.List;

/** Scenarios that the caller made. The lists are read as the sweep goes, so they may be lazy. */
public final class Listed extends Scenarios {
  private final List<String> labels;
  private final List<? extends Network> networks;
  private final Dispatch dispatch;

  public Listed(List<String> labels, List<? extends Network> networks, Dispatch dispatch) {
    this.labels = labels;
    this.networks = networks;
    this.dispatch = dispatch.serial();
  }

  @Override
  long size() {
    return networks.size();
  }

  @Override
  String label(long index) {
    return labels.get((int) index);
  }

  @Override
  List<Double> values(long index) {
    return List.of();
  }

  @Override
  FlatNetwork network(long index) {
    return FlatNetwork.of(networks.get((int) index));
  }

  @Override
  Summary solve(long index) {
    return Summary.of(dispatch.solve(network(index)));
  }

  @Override
  int stops() {
    return networks.isEmpty() ? 0 : network(0).stops().count();
  }
}
