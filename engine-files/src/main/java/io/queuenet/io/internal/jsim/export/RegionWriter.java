package io.queuenet.io.internal.jsim.export;

import static io.queuenet.io.internal.text.Numeral.format;

import io.queuenet.internal.model.Resources;
import io.queuenet.io.internal.jsim.export.Box.Kind;
import io.queuenet.io.internal.xml.XmlWriter;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** Writes the resources over one set of nodes as one finite capacity region. */
final class RegionWriter {
  private final Diagram diagram;
  private final Limits limits;
  private final Resources resources;
  private final int region;
  private final List<Box> members;
  private final int[] byClass;
  private int forAll = -1;

  RegionWriter(Diagram diagram, Limits limits, int region, List<Box> members) {
    this.diagram = diagram;
    this.limits = limits;
    this.region = region;
    this.members = members;
    resources = diagram.network.resources();
    byClass = new int[diagram.classNames.size()];
    Arrays.fill(byClass, -1);
    limits.of(region).forEach(this::add);
    for (int own : byClass) {
      if (own >= 0 && forAll >= 0 && limits.drops(own) != limits.drops(forAll)) {
        throw limits.refusal(own, "a class is dropped by all the limits of a region or by none");
      }
    }
  }

  private void add(int resource) {
    int[] classes = resources.regions().get(resource).classes();
    if (limits.drops(resource) && limits.capacity(resource) > resources.units(resource)) {
      throw limits.refusal(resource, "it must be a region, whose line is unlimited or absent");
    } else if (classes.length == 0 && forAll < 0) {
      forAll = resource;
    } else if (classes.length != 1 || byClass[classes[0]] >= 0) {
      throw limits.refusal(resource, "a region has one limit for all, and one for each class");
    } else if (diagram.hasAddedClasses(classes[0])
        || members.stream().anyMatch(box -> box.kind == Kind.SWITCH)) {
      throw limits.refusal(resource, "a limit by class fails where customers change their class");
    } else {
      byClass[classes[0]] = resource;
    }
  }

  void write(XmlWriter xml) throws IOException {
    String name = resources.names().get(forAll >= 0 ? forAll : region);
    xml.open("blockingRegion", "name", name, "type", "default");
    for (Box member : members) {
      xml.empty("regionNode", "nodeName", member.name);
    }
    xml.empty("globalConstraint", "maxJobs", units(forAll));
    xml.empty("globalMemoryConstraint", "maxMemory", "-1");
    for (int index = 0; index < byClass.length; index++) {
      String className = diagram.classNames.get(index);
      xml.empty("classConstraint", "jobClass", className, "maxJobsPerClass", units(byClass[index]));
    }
    for (int index = 0; index < byClass.length; index++) {
      int resource = byClass[index] >= 0 ? byClass[index] : forAll;
      String drops = String.valueOf(resource >= 0 && limits.drops(resource));
      xml.empty("dropRules", "dropThisClass", drops, "jobClass", diagram.classNames.get(index));
    }
    xml.close();
  }

  private String units(int resource) {
    return resource < 0 ? "-1" : format(resources.units(resource));
  }
}
