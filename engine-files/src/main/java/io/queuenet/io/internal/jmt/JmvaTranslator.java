package io.queuenet.io.internal.jmt;

import io.queuenet.internal.Range;
import io.queuenet.internal.Text;
import io.queuenet.internal.WarningCode;
import io.queuenet.internal.draft.ClassDraft;
import io.queuenet.internal.draft.NetworkDraft;
import io.queuenet.internal.model.Attribute;
import io.queuenet.io.internal.text.Values;
import io.queuenet.io.internal.text.Words;
import io.queuenet.io.internal.xml.Element;
import io.queuenet.io.internal.xml.XmlFile;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import io.queuenet.model.Warning;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Says in our terms what a JMVA model means. */
final class JmvaTranslator {
  private static final double PROPORTION_TOLERANCE = 1e-9;
  private static final String UNSET = "has a $variable that no <whatIf> gives a value";

  private final XmlFile file;
  private final JmvaModel model;
  private final NetworkDraft draft = new NetworkDraft();
  private final List<ClassDraft> classes = new ArrayList<>();
  private final List<String> extended = new ArrayList<>();
  private double mostPresent;

  JmvaTranslator(XmlFile file, JmvaModel model) {
    this.file = file;
    this.model = model;
  }

  Network toNetwork(List<Warning> warnings) throws IOException {
    warnings.forEach(draft::warn);
    for (int index = 0; index < model.classes().size(); index++) {
      addClass(index);
    }
    for (int station = 0; station < model.stations().size(); station++) {
      addStation(station);
    }
    file.throwIfFaulty();
    if (!extended.isEmpty()) {
      draft.warn(
          WarningCode.INPUT_ASSUMED.at(
              extended,
              "more customers can be at "
                  + Text.names(extended)
                  + " than there are load-dependent service times; the last time was used for the"
                  + " rest, so JMVA may answer differently"));
    }
    return file.build(draft, model.stations(), model.classes());
  }

  private void addClass(int index) {
    Element element = model.classes().get(index);
    double load = model.load()[index];
    if (Double.isNaN(load)) {
      file.fault(element, "class " + Words.quote(element.name()), UNSET);
    }
    ClassDraft added = draft.addClass(element.name());
    if (model.isClosed(index)) {
      added.set(Attribute.POPULATION, (int) load);
    } else {
      added.set(Attribute.ARRIVAL_RATE, load);
    }
    classes.add(added);
  }

  private void addStation(int station) {
    Element element = model.stations().get(station);
    double[][] times = model.times()[station];
    draft.addStation(element.name());
    if (Double.isNaN(model.servers()[station])
        || Arrays.stream(times).flatMapToDouble(Arrays::stream).anyMatch(Double::isNaN)) {
      fault(station, UNSET);
      return;
    }
    int servers =
        model.isDelay(station) ? Network.INFINITE_SERVERS : (int) model.servers()[station];
    if (servers == Network.INFINITE_SERVERS && !model.isDelay(station)) {
      draft.warn(
          WarningCode.INPUT_ADJUSTED.at(
              List.of(element.name()),
              Values.COUNT_AS_DELAY.formatted(Words.quote(element.name()))));
    }
    draft.stations().set(Attribute.SERVERS, station, servers);
    draft.stations().markByClass(Attribute.SERVICE_TIME, station);
    for (int index = 0; index < classes.size(); index++) {
      draft
          .stations()
          .set(Attribute.SERVICE_TIME, station, model.classes().get(index).name(), times[index][0]);
      classes
          .get(index)
          .set(
              Attribute.VISITS,
              draft.stationSymbol(element.name()),
              model.visits()[station][index]);
    }
    int[] visitors =
        IntStream.range(0, classes.size()).filter(i -> model.visits()[station][i] > 0).toArray();
    // JMVA assumes product form, which with times that differ by class means processor sharing.
    if (!model.isDelay(station)
        && Arrays.stream(visitors).anyMatch(i -> times[i][0] != times[visitors[0]][0])) {
      draft.stations().set(Attribute.DISCIPLINE, station, Discipline.PS);
    }
    switch (element.tag()) {
      case "ldstation" -> addLoadDependence(station, visitors);
      case "prsstation", "holstation" -> addPriorities(station, visitors);
      default -> {}
    }
  }

  /** In JMVA the larger priority goes first; in our model, the smaller. */
  private void addPriorities(int station, int[] visitors) {
    if (Arrays.stream(visitors).map(this::priority).distinct().count() < 2) {
      return;
    }
    boolean preempts = model.stations().get(station).tag().equals("prsstation");
    draft
        .stations()
        .set(
            Attribute.DISCIPLINE, station, preempts ? Discipline.PRIORITY_PR : Discipline.PRIORITY);
    int highest = IntStream.range(0, classes.size()).map(this::priority).max().orElse(0);
    for (int index = 0; index < classes.size(); index++) {
      classes.get(index).set(Attribute.PRIORITY, highest - priority(index));
    }
  }

  private int priority(int index) {
    Element element = model.classes().get(index);
    String given = element.attribute("priority");
    String subject = "class " + Words.quote(element.name()) + ", priority";
    return given.isEmpty() ? 0 : (int) file.number(element, subject, given, Range.COUNT);
  }

  private void addLoadDependence(int station, int[] visitors) {
    mostPresent = 0;
    List<double[]> lists = new ArrayList<>();
    for (int index : visitors) {
      mostPresent += model.isClosed(index) ? model.load()[index] : Double.POSITIVE_INFINITY;
      if (Arrays.stream(model.times()[station][index]).anyMatch(time -> time > 0)) {
        lists.add(model.times()[station][index]);
      }
    }
    int length = lists.stream().mapToInt(list -> list.length).max().orElse(0);
    // LQNS writes a station with several servers as load-dependent, with a single time.
    if (length <= 1) {
      return;
    }
    if (model.servers()[station] > 1) {
      fault(station, "load-dependent times together with several servers are not supported");
      return;
    }
    double[] speedup = speedup(lists.get(0), length);
    if (lists.stream().anyMatch(list -> !holdsPositiveTimes(list))) {
      fault(station, "a load-dependent service time of 0 would be an infinite rate");
    } else if (lists.stream().anyMatch(list -> !agree(speedup, speedup(list, length)))) {
      fault(
          station,
          "load-dependent service times that vary differently for each class are not supported:"
              + " such a network has no product form");
    } else {
      draft.stations().speedup(station, speedup);
      if (length < mostPresent) {
        extended.add(model.stations().get(station).name());
      }
    }
  }

  /** Returns S(1) / S(n), up to the first time of 0. */
  private static double[] speedup(double[] times, int length) {
    return IntStream.range(0, length)
        .mapToDouble(n -> times[0] / times[Math.min(n, times.length - 1)])
        .takeWhile(Double::isFinite)
        .toArray();
  }

  /** Entries for more customers than can ever be present do not matter. */
  private boolean holdsPositiveTimes(double[] times) {
    return Arrays.stream(times).limit((long) Math.max(1, mostPresent)).allMatch(time -> time > 0);
  }

  private boolean agree(double[] a, double[] b) {
    return IntStream.range(0, (int) Math.min(mostPresent, Math.min(a.length, b.length)))
        .allMatch(n -> Math.abs(a[n] - b[n]) <= PROPORTION_TOLERANCE * a[n]);
  }

  private void fault(int station, String cause) {
    Element element = model.stations().get(station);
    file.fault(element, JmvaParser.subject(element), cause);
  }
}
