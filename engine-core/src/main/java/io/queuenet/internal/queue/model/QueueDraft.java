package io.queuenet.internal.queue.model;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.Range;
import io.queuenet.internal.Text;
import io.queuenet.model.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A queue's numbers while they are collected. NaN marks one that was not given. */
public final class QueueDraft {
  public double arrivalRate = Double.NaN;
  public double serviceTime = Double.NaN;
  public double arrivalScv = Double.NaN;
  public double serviceScv = Double.NaN;
  public BatchSize arrivalBatch = BatchSize.ONE;
  public int serviceBatch = 1;
  public boolean fullBatches;
  public double abandonmentRate;
  public boolean discouraged;
  public double[] arrivalRates = {};
  public double[] serviceRates = {};

  private final Kendall notation;
  private final Map<String, CustomerClass> classes = new LinkedHashMap<>();

  public QueueDraft(Kendall notation) {
    this.notation = notation;
  }

  /** Returns a checked copy of a list of rates. */
  public static double[] rates(String place, Range range, double[] rates) {
    require(rates.length > 0, place, "needs at least one rate");
    return Arrays.stream(rates).map(rate -> range.require(place, rate)).toArray();
  }

  public void addClass(CustomerClass added) {
    String place = "classes." + added.name();
    require(!added.name().isBlank(), "classes", "a class needs a name");
    Range.POSITIVE.require(place + ".arrivalRate", added.arrivalRate());
    Range.POSITIVE.require(place + ".serviceTime", added.serviceTime());
    Range.POSITIVE_COUNT.require(place + ".circuits", added.circuits());
    require(classes.putIfAbsent(added.name(), added) == null, place, "is given twice");
  }

  public QueueModel toModel() {
    requireOne("arrivalRate", arrivalRate, "arrivalRates", arrivalRates);
    requireOne("serviceTime", serviceTime, "serviceRates", serviceRates);
    require(!fullBatches || serviceBatch > 1, "fullBatches", "needs a service batch above 1");
    long room = notation.capacity() == Kendall.OPEN ? Kendall.UNLIMITED : notation.capacity();
    require(
        !fullBatches || serviceBatch <= Math.min(room, notation.population()),
        "serviceBatch",
        "can never be full, as " + notation + " holds fewer than " + serviceBatch + " customers");
    require(
        arrivalRates.length == 0 || notation.population() == Kendall.UNLIMITED,
        "arrivalRates",
        "already say how arrivals depend on those present; give a capacity, not a population");
    Batches batches = new Batches(arrivalBatch, serviceBatch, fullBatches);
    require(arrivalRate != 0 || !batches.any(), "arrivalRate", "must be above 0 with batches");
    Dependence dependence =
        new Dependence(abandonmentRate, discouraged, arrivalRates, serviceRates);
    double variation = scv("arrivalScv", notation.arrivals(), arrivalScv, true);
    if (!classes.isEmpty()) {
      return mixture(variation, batches, dependence);
    }
    return new QueueModel(
        notation,
        arrivalRates.length > 0 ? arrivalRates[0] : arrivalRate,
        variation,
        serviceRates.length > 0 ? 1 / serviceRates[0] : serviceTime,
        serviceScv("serviceScv", serviceScv),
        batches,
        dependence,
        List.of());
  }

  private QueueModel mixture(double variation, Batches batches, Dependence dependence) {
    List<CustomerClass> checked = new ArrayList<>();
    double rate = 0;
    double load = 0;
    double squares = 0;
    for (CustomerClass one : classes.values()) {
      double given = Double.isNaN(one.serviceScv()) ? serviceScv : one.serviceScv();
      double scv = serviceScv("classes." + one.name() + ".serviceScv", given);
      checked.add(one.with(one.arrivalRate(), one.serviceTime(), scv));
      rate += one.arrivalRate();
      load += one.load();
      squares += one.load() * one.serviceTime() * (1 + scv);
    }
    double scv = Math.max(0, squares / load * (rate / load) - 1);
    return new QueueModel(
        notation, rate, variation, load / rate, scv, batches, dependence, List.copyOf(checked));
  }

  private void requireOne(String place, double value, String listPlace, double[] byState) {
    boolean single = !Double.isNaN(value);
    boolean listed = byState.length > 0;
    require(single || listed || !classes.isEmpty(), place, "is missing");
    require(!(single && listed), listPlace, "cannot be combined with a single value");
    require(
        classes.isEmpty() || !(single || listed),
        listed ? listPlace : place,
        "cannot be combined with classes, which have their own");
  }

  /** Where only the mean service time counts, G needs no SCV. */
  private double serviceScv(String place, double given) {
    boolean nobodyWaits =
        notation.servers() == Network.INFINITE_SERVERS || notation.capacity() == notation.servers();
    boolean insensitive =
        notation.arrivals().equals("M")
            && arrivalBatch.largest() == 1
            && serviceBatch == 1
            && (nobodyWaits || notation.order().servesAtOnce());
    if (insensitive && Double.isNaN(given) && notation.service().matches("G|H2")) {
      return QueueModel.UNKNOWN_SCV;
    }
    return scv(place, notation.service(), given, false);
  }

  private static double scv(String place, String letter, double given, boolean arrivals) {
    if (letter.equals("G") || letter.equals("H2")) {
      require(!Double.isNaN(given), place, "is missing, and " + letter + " needs it");
      require(letter.equals("G") || given >= 1, place, "H2 has an SCV of 1 or more; write G");
      return given;
    }
    double implied =
        letter.equals("M")
            ? 1
            : letter.equals("D") ? 0 : 1.0 / Integer.parseInt(letter.substring(1));
    if (Math.abs(given - implied) > 1e-3 * implied) {
      throw new InvalidModelException(
          place,
          letter
              + " has an SCV of "
              + Text.number(implied)
              + ", not "
              + Text.number(given)
              + "; write G for the "
              + (arrivals ? "arrivals" : "service"));
    }
    return implied;
  }

  private static void require(boolean condition, String place, String cause) {
    if (!condition) {
      throw new InvalidModelException(place, cause);
    }
  }
}
