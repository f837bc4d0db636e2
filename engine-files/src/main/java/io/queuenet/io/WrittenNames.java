package io.queuenet.io;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.Text;
import io.queuenet.io.internal.text.Words;
import io.queuenet.model.Network;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Checks that a model's names will come back from a file, where reading tidies them. */
final class WrittenNames {
  private WrittenNames() {}

  /** Returns a warning if names will change, and throws if one would be lost. */
  static List<String> check(Network network) {
    List<String> nodes =
        Stream.concat(network.stationNames().stream(), network.operationNames().stream()).toList();
    List<String> untidy =
        Stream.of(
                untidy("stations", nodes),
                untidy("classes", network.classNames()),
                untidy("resources", network.resourceNames()))
            .flatMap(names -> names)
            .toList();
    return untidy.isEmpty()
        ? List.of()
        : List.of("reading will tidy the spaces or accents of " + Text.names(untidy));
  }

  private static Stream<String> untidy(String place, List<String> names) {
    for (String name : names) {
      if (name.codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE)) {
        throw refusal(place, name, "it has half of a surrogate pair");
      }
    }
    List<String> untidy = names.stream().filter(name -> !Words.name(name).equals(name)).toList();
    Set<String> taken = untidy.isEmpty() ? Set.of() : new HashSet<>(names);
    for (String name : untidy) {
      String tidy = Words.name(name);
      if (tidy.isBlank()) {
        throw refusal(place, name, "it is all spaces");
      }
      if (!taken.add(tidy)) {
        throw refusal(place, name, "it differs from another only in its spaces or accents");
      }
    }
    return untidy.stream();
  }

  private static InvalidModelException refusal(String place, String name, String cause) {
    return new InvalidModelException(
        place, "a file cannot hold the name " + Words.printable(Words.quote(name)) + ": " + cause);
  }
}
