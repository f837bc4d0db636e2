package io.queuenet.model;

import java.util.List;

/**
 * One resource of a {@link Network}, as {@link ResourceBuilder} describes it. Only queuenet
 * implements this interface, and it may gain methods.
 */
public interface ResourceSettings {
  /** Returns the resource's name. */
  String name();

  /** Returns the number of units. */
  int units();

  /** Returns the cost of one unit. */
  double cost();

  /** Returns the most customers that hold a unit or wait for one, or {@link Network#UNLIMITED}. */
  int capacity();

  /** Returns the stations of its region; none if only operations hold it. */
  List<String> stations();

  /** Returns the classes that need a unit in the region; none stands for all. */
  List<String> classes();
}
