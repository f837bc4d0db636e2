package io.queuenet.io.internal.jsim;

import io.queuenet.internal.Range;
import io.queuenet.io.internal.jsim.Node.Role;
import io.queuenet.io.internal.text.Words;
import io.queuenet.io.internal.xml.Element;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The finite capacity regions of a JSIM model, as they are written. */
final class Regions {
  /** Deadlines only give JSIM's measures of lateness. */
  private static final Set<String> PARTS =
      Set.of(
          "regionNode",
          "globalConstraint",
          "globalMemoryConstraint",
          "classConstraint",
          "classMemoryConstraint",
          "groupConstraint",
          "groupMemoryConstraint",
          "groupClassList",
          "dropRules",
          "classWeight",
          "classSize",
          "classSoftDeadline",
          "classDueDate");

  /**
   * A limit on the summed weights of some classes' jobs.
   *
   * @param subject the class or group that it is for; empty if it is for all
   */
  record Limit(String subject, BitSet classes, double most, double[] weights) {}

  private final Context context;
  private final List<Element> regions;
  private final int[] regionOfNode;

  Regions(Context context, List<Node> nodes) {
    this.context = context;
    regions = context.sim.children("blockingRegion");
    regionOfNode = new int[nodes.size()];
    Arrays.fill(regionOfNode, -1);
    for (int region = 0; region < regions.size(); region++) {
      for (Element part : regions.get(region).children()) {
        if (!PARTS.contains(part.tag())) {
          refuse(region, "<" + part.tag() + ">");
        } else if (part.tag().equals("regionNode")) {
          int node = context.find(context.nodeIndex, part, part.attribute("nodeName"));
          addMember(region, node, nodes.get(node));
        }
      }
    }
  }

  private void addMember(int region, int index, Node node) {
    if (node.role() != Role.STATION && node.role() != Role.JUNCTION) {
      // JSIM 1.2.1 rejects these too.
      String role = node.role().name().toLowerCase(Locale.ROOT);
      refuse(region, "the " + role + " " + Words.quote(node.name()) + " as a member");
    } else if (at(index) >= 0 && at(index) != region) {
      refuse(region, "sharing " + Words.quote(node.name()) + " with another region");
    }
    regionOfNode[index] = region;
  }

  int count() {
    return regions.size();
  }

  String name(int region) {
    return regions.get(region).name().isBlank() ? "Region" : regions.get(region).name();
  }

  /** Returns a node's region, or -1. */
  int at(int node) {
    return node < 0 ? -1 : regionOfNode[node];
  }

  /** Tells whether a class is dropped, and does not wait, when it does not fit. */
  boolean drops(int region, int classIndex) {
    List<Element> rules = regions.get(region).children("dropRules");
    return rules.isEmpty()
        ? !context.isClosed(classIndex)
        : rules.stream()
            .anyMatch(
                rule ->
                    classOf(rule) == classIndex
                        && rule.attribute("dropThisClass").equalsIgnoreCase("true"));
  }

  /** Returns the limits, those for classes first and those for all last. */
  List<Limit> limits(int region) {
    double[] weights = byClass(region, "classWeight", "weight");
    double[] sizes = byClass(region, "classSize", "size");
    List<Limit> limits = new ArrayList<>();
    addLimits(limits, region, "classConstraint", "maxJobsPerClass", weights);
    addLimits(limits, region, "classMemoryConstraint", "maxMemoryPerClass", sizes);
    addLimits(limits, region, "groupConstraint", "maxJobsPerGroup", weights);
    addLimits(limits, region, "groupMemoryConstraint", "maxMemoryPerGroup", sizes);
    addLimits(limits, region, "globalConstraint", "maxJobs", weights);
    addLimits(limits, region, "globalMemoryConstraint", "maxMemory", sizes);
    return limits;
  }

  private void addLimits(List<Limit> limits, int region, String tag, String key, double[] weights) {
    for (Element part : regions.get(region).children(tag)) {
      double most = context.file.number(part, subject(region) + ", " + key, part.attribute(key));
      if (most >= 0) {
        String subject = part.attribute("jobClass") + part.attribute("jobGroup");
        limits.add(new Limit(subject, classesOf(region, part), most, weights));
      }
    }
  }

  private BitSet classesOf(int region, Element limit) {
    BitSet classes = new BitSet();
    if (limit.tag().startsWith("global")) {
      classes.set(0, context.classes.size());
    } else if (limit.tag().startsWith("class")) {
      classes.set(classOf(limit));
    } else {
      List<Element> lists = regions.get(region).children("groupClassList");
      // JSIM matches groups by position.
      int group = regions.get(region).children(limit.tag()).indexOf(limit);
      if (group < lists.size()) {
        lists.get(group).children("groupClass").forEach(member -> classes.set(classOf(member)));
      }
    }
    return classes;
  }

  private double[] byClass(int region, String tag, String key) {
    double[] values = new double[context.classes.size()];
    Arrays.fill(values, 1);
    for (Element part : regions.get(region).children(tag)) {
      String subject = subject(region) + ", " + key;
      values[classOf(part)] =
          context.file.number(part, subject, part.attribute(key), Range.NON_NEGATIVE);
    }
    return values;
  }

  private int classOf(Element part) {
    return context.find(context.classIndex, part, part.attribute("jobClass"));
  }

  void refuse(int region, String feature) {
    context.file.fault(regions.get(region), subject(region), feature + " is not supported");
  }

  private String subject(int region) {
    return "region " + Words.quote(regions.get(region).name());
  }
}
