package io.queuenet.io.internal.jsim;

import io.queuenet.internal.Range;
import io.queuenet.io.internal.text.Words;
import io.queuenet.io.internal.xml.Element;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Reads a node's queue section. */
final class LineParser {
  private final Context context;
  private final Element node;
  private double capacity = Double.POSITIVE_INFINITY;
  private List<String> fullRules;
  private final List<Set<String>> orders = new ArrayList<>();
  private List<Double> patience;

  LineParser(Context context, Element node) {
    this.context = context;
    this.node = node;
    fullRules = Collections.nCopies(context.classes.size(), Line.DROP);
    patience = Collections.nCopies(context.classes.size(), Double.POSITIVE_INFINITY);
    context.classes.forEach(unused -> orders.add(new TreeSet<>()));
  }

  Line line() {
    return new Line(capacity, fullRules, orders, patience);
  }

  void read(Parameter section) {
    for (Parameter option : section.parts()) {
      if (option.name().equals("size")) {
        if (context.number(node, option) >= 0) {
          capacity = context.number(node, section, "size", Range.POSITIVE_COUNT);
        }
      } else if (option.name().equals("dropStrategies")) {
        fullRules =
            context.byClass(option).stream()
                .map(rule -> rule.exists() ? rule.value() : Line.DROP)
                .toList();
      } else if (option.name().equals("drop")) {
        // The oldest files have one flag for all classes.
        String rule = option.value().equalsIgnoreCase("true") ? Line.DROP : Line.WAIT;
        fullRules = Collections.nCopies(context.classes.size(), rule);
      } else if (option.kind().equals("QueuePutStrategy")) {
        readOrders(option);
      } else if (option.kind().equals("Impatience")) {
        patience = context.byClass(option).stream().map(this::patience).toList();
      } else if (option.element().attribute("classPath").contains("QueueGetStrategies")) {
        if (!option.kind().equals("FCFSstrategy")) {
          context.refuse(node, option, "serving by " + option.kind());
        }
      } else if (!option.name().equals("retrialDistributions")) {
        // Those matter only under the rule 'retrial', which is refused where it can act.
        context.refuseIfSet(node, option);
      }
    }
  }

  void readOrders(Parameter strategies) {
    List<Parameter> byClass = context.byClass(strategies);
    for (int index = 0; index < byClass.size(); index++) {
      if (byClass.get(index).exists()) {
        orders.get(index).add(byClass.get(index).kind());
      }
    }
  }

  private double patience(Parameter impatience) {
    if (!impatience.exists() || impatience.isUnset()) {
      return Double.POSITIVE_INFINITY;
    }
    if (!impatience.kind().equals("Reneging")) {
      context.refuse(node, impatience, "the impatience " + Words.quote(impatience.kind()));
      return Double.POSITIVE_INFINITY;
    }
    Moments times = new Distributions(context, node).checked(impatience);
    if (times.scv() != 1 || !times.shapeKept() || times.mean() == 0) {
      context.refuse(node, impatience, "reneging after a time that is not exponential");
    }
    return times.mean();
  }
}
