package io.queuenet.io.internal.text;

import static java.util.stream.Collectors.joining;

import io.queuenet.error.InvalidModelException;
import io.queuenet.error.Problem;
import io.queuenet.internal.Problems;
import io.queuenet.internal.draft.NetworkDraft;
import io.queuenet.model.Network;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntSupplier;

/**
 * Follows a reader through a file and collects what is wrong, so that the file's own faults and
 * those of the model in it are reported together, each with its file, line and path.
 */
public final class Faults {
  private static final int LONGEST_MESSAGE = 600;

  /**
   * A spot in a file; line 0 stands for all of it.
   *
   * @param steps turned into text as late as possible, since a station's name may follow its keys
   */
  public record Place(String file, int line, List<Object> steps) {
    String path() {
      return steps.stream().map(Object::toString).collect(joining("."));
    }
  }

  /** Goes through a file again to find where the model's problems lie. */
  public interface Locator {
    void search(PathSearch search) throws IOException;
  }

  private record Fault(Place place, String cause) {}

  private final String mainFile;
  private final List<Fault> faults = new ArrayList<>();
  private final List<Object> steps = new ArrayList<>();
  private List<String> stations = List.of();
  private String file;
  private IntSupplier line = () -> 0;
  private boolean more;

  public Faults(String file) {
    this.mainFile = file;
    this.file = file;
  }

  /** Names the file being read, and where to ask for the current line. */
  public void follow(String currentFile, IntSupplier currentLine) {
    file = currentFile;
    line = currentLine;
  }

  public void enter(Object step) {
    steps.add(step);
  }

  public void leave() {
    steps.remove(steps.size() - 1);
  }

  public Place here() {
    return new Place(file, line.getAsInt(), List.copyOf(steps));
  }

  public void add(String cause) {
    add(here(), cause);
  }

  /** Adds a fault at the current path, but on another line. */
  public void add(int onLine, String cause) {
    add(new Place(file, onLine, List.copyOf(steps)), cause);
  }

  /** Adds a fault. One past the cap throws at once. */
  public void add(Place place, String cause) {
    Fault fault = new Fault(place, cause);
    if (faults.contains(fault)) {
      return;
    }
    if (faults.size() == Problems.CAP) {
      more = true;
      throw failure();
    }
    faults.add(fault);
  }

  /** Returns the error for a fault that nothing can be read past, with those found before it. */
  public InvalidModelException fatal(int onLine, String cause) {
    add(new Place(file, onLine, List.of()), cause);
    return failure();
  }

  /** Tells whether the latest fault lies in the value being read, which has a path of its own. */
  boolean justReported() {
    return steps.size() > 1
        && !faults.isEmpty()
        && faults.get(faults.size() - 1).place().steps().equals(steps);
  }

  public void throwIfAny() {
    if (!faults.isEmpty()) {
      throw failure();
    }
  }

  /** Builds the network, or throws with the faults so far and the draft's own problems. */
  public Network build(NetworkDraft draft, Locator locator) throws IOException {
    try {
      Network network = draft.build();
      if (faults.isEmpty()) {
        return network;
      }
    } catch (InvalidModelException invalid) {
      stations = invalid.stations();
      addLocated(invalid.problems(), locator);
    }
    throw failure();
  }

  private void addLocated(List<Problem> problems, Locator locator) throws IOException {
    PathSearch search = new PathSearch(mainFile, problems.stream().map(Problem::place).toList());
    locator.search(search);
    // What the draft says of a bad value's stand-in would only repeat the fault.
    List<String> reported = faults.stream().map(fault -> fault.place().path()).toList();
    more = problems.size() > Problems.CAP;
    for (int i = 0; i < Math.min(problems.size(), Problems.CAP); i++) {
      Problem problem = problems.get(i);
      boolean standIn = !reported.isEmpty() && problem.cause().endsWith(", not NaN");
      if (!standIn && !reported.contains(problem.place())) {
        add(search.place(i), problem.cause());
      }
    }
  }

  private InvalidModelException failure() {
    faults.sort(
        Comparator.comparing((Fault fault) -> !fault.place().file().equals(mainFile))
            .thenComparing(fault -> fault.place().line() == 0)
            .thenComparing(fault -> fault.place().line()));
    List<Problem> problems = new ArrayList<>();
    for (Fault fault : faults) {
      Place place = fault.place();
      String where =
          place.file()
              + (place.line() > 0 ? ":" + place.line() : "")
              + (place.path().isEmpty() ? "" : ": " + place.path());
      problems.add(new Problem(tidy(where), tidy(fault.cause())));
    }
    if (more) {
      problems.add(new Problem("", "there are more problems than these " + faults.size()));
    }
    return new InvalidModelException(problems, stations);
  }

  private static String tidy(String text) {
    return Words.printable(Words.shorten(text, LONGEST_MESSAGE));
  }
}
