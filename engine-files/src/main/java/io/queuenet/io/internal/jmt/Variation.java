package io.queuenet.io.internal.jmt;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.Range;
import io.queuenet.internal.Text;
import io.queuenet.io.internal.text.Words;
import io.queuenet.io.internal.xml.Element;
import io.queuenet.io.internal.xml.XmlFile;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One {@code whatIf} element. With a class named, its values replace that class's number; without,
 * they multiply the numbers of all classes.
 */
record Variation(XmlFile file, Element element) {
  private static final double WHOLE_TOLERANCE = 1e-6;

  double[] values() {
    double[] values =
        Arrays.stream(element.attribute("values").split(";", -1))
            .filter(text -> !text.isBlank())
            .mapToDouble(text -> file.number(element, "whatIf", text, Range.NON_NEGATIVE))
            .toArray();
    file.throwIfFaulty();
    if (values.length == 0) {
      throw refusal("has no values");
    }
    return values;
  }

  /** Names what is varied, as a path where the model has one for it. */
  String label() {
    String owner = "classes." + className() + ".";
    String station = "stations." + stationName() + ".";
    boolean all = className().isEmpty();
    return switch (type()) {
      case "Arrival Rates" -> all ? "arrivalRateFactor" : owner + "arrivalRate";
      case "Customer Numbers", "Number of Customers" ->
          all ? "populationFactor" : owner + "population";
      case "Population Mix" -> owner + "populationShare";
      case "Service Demands" -> station + (all ? "demandFactor" : "demand." + className());
      case "Service Time" -> station + (all ? "serviceTimeFactor" : "serviceTime." + className());
      case "Think Time" -> owner + "thinkTime";
      case "Number of Servers" -> station + "servers";
      default -> throw refusal("is not a supported type");
    };
  }

  JmvaModel apply(JmvaModel base, double value) {
    JmvaModel model = base.copy();
    switch (type()) {
      case "Arrival Rates" -> varyLoad(model, false, value);
      case "Customer Numbers", "Number of Customers" -> varyLoad(model, true, value);
      case "Population Mix" -> varyMix(model, value);
      case "Service Demands" -> varyTime(model, station(model), value, true);
      case "Service Time" -> varyTime(model, station(model), value, false);
      case "Think Time" -> varyTime(model, thinkingStation(model), value, false);
      case "Number of Servers" -> varyServers(model, value);
      default -> throw refusal("is not a supported type");
    }
    return model;
  }

  private void varyLoad(JmvaModel model, boolean closed, double value) {
    boolean all = className().isEmpty();
    int[] varied = all ? classesOfKind(model, closed) : new int[] {classIndex(model)};
    if (varied.length == 0 || model.isClosed(varied[0]) != closed) {
      throw refusal("needs " + (closed ? "a closed" : "an open") + " class");
    }
    for (int index : varied) {
      double load = all ? value * model.load()[index] : value;
      model.load()[index] = closed ? whole(load, "customers") : load;
    }
  }

  private void varyMix(JmvaModel model, double share) {
    int[] closed = classesOfKind(model, true);
    int varied = classIndex(model);
    if (closed.length != 2 || !model.isClosed(varied) || share > 1) {
      throw refusal("needs two closed classes, and one's share of their customers from 0 to 1");
    }
    double total = model.closedPopulation();
    double own = whole(share * total, "customers");
    for (int index : closed) {
      model.load()[index] = index == varied ? own : total - own;
    }
  }

  private void varyTime(JmvaModel model, int station, double value, boolean demand) {
    if (className().isEmpty()) {
      for (double[] times : model.times()[station]) {
        Arrays.setAll(times, n -> value * times[n]);
      }
      return;
    }
    int index = classIndex(model);
    double visits = demand ? model.visits()[station][index] : 1;
    if (model.times()[station][index].length > 1 || visits == 0) {
      throw refusal("needs a station that the class visits, and that is not load-dependent");
    }
    model.times()[station][index][0] = value / visits;
  }

  private void varyServers(JmvaModel model, double value) {
    int station = station(model);
    if (model.isDelay(station)) {
      throw refusal("needs a station that is not a delay");
    }
    model.servers()[station] = whole(value, "servers");
  }

  private double whole(double value, String what) {
    double rounded = Math.rint(value);
    if (Math.abs(value - rounded) > WHOLE_TOLERANCE || rounded > Integer.MAX_VALUE) {
      throw refusal("gives " + Text.number(value) + " " + what + ", not a whole number in range");
    }
    return rounded;
  }

  private static int[] classesOfKind(JmvaModel model, boolean closed) {
    return IntStream.range(0, model.load().length)
        .filter(index -> model.isClosed(index) == closed)
        .toArray();
  }

  /** LQNS keeps a class's think time at its reference station. */
  private int thinkingStation(JmvaModel model) {
    for (Element entry : file.root().child("parameters").child("ReferenceStation").children()) {
      if (entry.name().equals(className())) {
        return find(model.stations(), "station", entry.attribute("refStation"));
      }
    }
    throw refusal("needs a class with a reference station");
  }

  private int station(JmvaModel model) {
    return find(model.stations(), "station", stationName());
  }

  private int classIndex(JmvaModel model) {
    return find(model.classes(), "class", className());
  }

  private int find(List<Element> elements, String kind, String name) {
    List<String> names = elements.stream().map(Element::name).toList();
    if (!names.contains(name)) {
      throw refusal("there is no " + kind + " " + Words.quote(name) + Text.suggestion(name, names));
    }
    return names.indexOf(name);
  }

  private String type() {
    return element.attribute("type");
  }

  private String className() {
    return element.attribute("className");
  }

  private String stationName() {
    return element.attribute("stationName");
  }

  private InvalidModelException refusal(String cause) {
    return file.fatal(element, "whatIf " + Words.quote(type()) + ": " + cause);
  }
}
