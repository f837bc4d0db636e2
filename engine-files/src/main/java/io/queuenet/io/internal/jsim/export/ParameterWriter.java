package io.queuenet.io.internal.jsim.export;

import static io.queuenet.io.internal.text.Numeral.format;

import io.queuenet.io.internal.xml.XmlWriter;
import java.io.IOException;
import java.util.List;

/** Writes JSIM's parameters: plain values, arrays by class, and distributions. */
record ParameterWriter(XmlWriter xml, List<String> classNames) {
  static final String STRATEGIES = "jmt.engine.NetStrategies.";
  static final String RANDOM = "jmt.engine.random.";

  static final String ENTRY = RANDOM + "EmpiricalEntry";
  static final String IMPATIENCE = STRATEGIES + "ImpatienceStrategies.";

  /** JSIM multiplies a uniform number for each phase, which underflows from about 700 on. */
  private static final double LARGEST_ERLANG_ORDER = 100;

  interface ClassPart {
    void write(int classIndex) throws IOException;
  }

  void byClass(String classPath, String name, ClassPart part) throws IOException {
    byClass("parameter", classPath, name, part);
  }

  void byClass(String tag, String classPath, String name, ClassPart part) throws IOException {
    xml.open(tag, "array", "true", "classPath", classPath, "name", name);
    for (int index = 0; index < classNames.size(); index++) {
      xml.text("refClass", classNames.get(index));
      part.write(index);
    }
    xml.close();
  }

  void open(String classPath, String name) throws IOException {
    xml.open("subParameter", "classPath", classPath, "name", name);
  }

  void openArray(String classPath, String name) throws IOException {
    xml.open("subParameter", "array", "true", "classPath", classPath, "name", name);
  }

  void strategy(String family, String name) throws IOException {
    xml.empty("subParameter", "classPath", STRATEGIES + family + "." + name, "name", name);
  }

  void value(String tag, String type, String name, String value) throws IOException {
    xml.open(tag, "classPath", "java.lang." + type, "name", name);
    xml.text("value", value);
    xml.close();
  }

  void text(String name, String value) throws IOException {
    value("subParameter", "String", name, value);
  }

  void number(String name, double value) throws IOException {
    value("subParameter", "Double", name, format(value));
  }

  /** Writes one line of a table of chances. */
  void entry(String name, String key, String value, double chance) throws IOException {
    open(ENTRY, name);
    text(key, value);
    number("probability", chance);
    xml.close();
  }

  void patience(double mean) throws IOException {
    if (Double.isInfinite(mean)) {
      open(IMPATIENCE + "Impatience", "Impatience");
      xml.text("value", "null");
    } else {
      open(IMPATIENCE + "Reneging", "Reneging");
      openDistribution("Exponential", "Exponential");
      number("lambda", 1 / mean);
      xml.close();
    }
    xml.close();
  }

  void noArrivals() throws IOException {
    openTimes();
    xml.text("value", "null");
    xml.close();
  }

  /** Writes the distribution that our model takes for a mean and an SCV. */
  void times(double mean, double scv) throws IOException {
    if (mean == 0) {
      strategy("ServiceStrategies", "ZeroServiceTimeStrategy");
      return;
    }
    openTimes();
    if (scv == 0) {
      openDistribution("DeterministicDistr", "Deterministic");
      number("t", mean);
    } else if (scv == 1) {
      openDistribution("Exponential", "Exponential");
      number("lambda", 1 / mean);
    } else if (scv > 1) {
      double p = 1 / ((scv + 1) * (1 + Math.sqrt((scv - 1) / (scv + 1))));
      openDistribution("HyperExp", "Hyperexponential");
      number("p", p);
      number("lambda1", 2 * p / mean);
      number("lambda2", 2 * (1 - p) / mean);
    } else if (1 / scv == Math.rint(1 / scv) && 1 / scv <= LARGEST_ERLANG_ORDER) {
      openDistribution("Erlang", "Erlang");
      number("alpha", 1 / (scv * mean));
      value("subParameter", "Long", "r", format(1 / scv));
    } else {
      openDistribution("GammaDistr", "Gamma");
      number("alpha", 1 / scv);
      number("beta", mean * scv);
    }
    xml.close();
    xml.close();
  }

  private void openTimes() throws IOException {
    open(STRATEGIES + "ServiceStrategies.ServiceTimeStrategy", "ServiceTimeStrategy");
  }

  private void openDistribution(String kind, String name) throws IOException {
    xml.empty("subParameter", "classPath", RANDOM + kind, "name", name);
    open(RANDOM + kind + "Par", "distrPar");
  }
}
