package io.queuenet.io.internal.xml;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.Range;
import io.queuenet.internal.draft.NetworkDraft;
import io.queuenet.io.internal.text.Faults;
import io.queuenet.io.internal.text.Numeral;
import io.queuenet.io.internal.text.Source;
import io.queuenet.io.internal.text.Words;
import io.queuenet.model.Network;
import java.io.IOException;
import java.util.List;

/** A parsed XML file, and the faults found in it so far. */
public final class XmlFile {
  private final String name;
  private final Faults faults;
  private final Element root;

  public XmlFile(Source source) throws IOException {
    name = source.name();
    faults = new Faults(name);
    root = new XmlParser(source, faults).parse();
  }

  public Element root() {
    return root;
  }

  /** Adds a fault. {@code subject} says what it concerns, such as "node 'CPU'". */
  public void fault(Element at, String subject, String cause) {
    faults.add(new Faults.Place(name, at.line(), List.of(subject)), cause);
  }

  public InvalidModelException fatal(Element at, String cause) {
    return faults.fatal(at.line(), cause);
  }

  public void throwIfFaulty() {
    faults.throwIfAny();
  }

  /** Returns a finite number. Anything else is reported, and 1 stands in for it. */
  public double number(Element at, String subject, String text) {
    Numeral numeral = Numeral.parse(Words.trim(text));
    if (numeral == null
        || !Double.isFinite(numeral.value())
        || (numeral.ambiguous() && numeral.mark() == ',')) {
      fault(at, subject, text.isEmpty() ? "is missing" : Words.quote(text) + " is not a number");
      return 1;
    }
    return numeral.value();
  }

  /** Returns a number in a range. Anything else is reported, and 1 stands in for it. */
  public double number(Element at, String subject, String text, Range range) {
    double value = number(at, subject, text);
    if (!range.contains(value)) {
      fault(at, subject, range.complaint(value));
      return 1;
    }
    return value;
  }

  /** Builds the network, tracing its problems to the elements that declare stations and classes. */
  public Network build(NetworkDraft draft, List<Element> stations, List<Element> classes)
      throws IOException {
    return faults.build(
        draft,
        search -> {
          stations.forEach(at -> search.offer("stations." + at.name(), name, at.line()));
          classes.forEach(at -> search.offer("classes." + at.name(), name, at.line()));
        });
  }
}
