package io.queuenet.internal.model;

import io.queuenet.model.ResourceSettings;
import java.util.Arrays;
import java.util.List;

/** One resource of a network, read in place. */
record ResourceView(FlatNetwork network, int index) implements ResourceSettings {
  @Override
  public String name() {
    return network.resourceNames().get(index);
  }

  @Override
  public int units() {
    return network.resources().units(index);
  }

  @Override
  public double cost() {
    return network.resources().get(Attribute.RESOURCE_COST)[index];
  }

  @Override
  public int capacity() {
    return (int) network.resources().get(Attribute.RESOURCE_CAPACITY)[index];
  }

  @Override
  public List<String> stations() {
    int[] nodes = network.resources().regions().get(index).nodes();
    return Arrays.stream(nodes).mapToObj(network::nodeName).toList();
  }

  @Override
  public List<String> classes() {
    int[] classes = network.resources().regions().get(index).classes();
    return Arrays.stream(classes).mapToObj(network.classNames()::get).toList();
  }

  @Override
  public String toString() {
    return "Resource[" + name() + "]";
  }
}
