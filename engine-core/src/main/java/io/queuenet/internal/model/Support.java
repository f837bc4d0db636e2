package io.queuenet.internal.model;

import io.queuenet.error.InvalidModelException;
import io.queuenet.error.Problem;
import io.queuenet.internal.Text;
import io.queuenet.internal.WarningCode;
import io.queuenet.model.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a method or a writer does with each feature. It refuses any that it does not list. */
public final class Support {
  /** Knows nothing, not even of costs: where a writer starts. */
  public static final Support NONE = new Support(new EnumMap<>(Feature.class));

  /** Knows only what changes no figure: where a method starts. */
  public static final Support BARE = NONE.exact(Feature.COST);

  /** How faithfully a feature is treated. */
  public enum Level {
    /** It never makes a result approximate by itself. */
    EXACT,
    /** It changes the result or brings a warning, and the result is exact only where proven. */
    APPROXIMATED,
    /** It is left out, and {@link #warnings} says so. */
    IGNORED
  }

  private final Map<Feature, Level> levels;
  private final EnumSet<Feature> declared = EnumSet.noneOf(Feature.class);
  private final List<Feature> ignored;

  private Support(Map<Feature, Level> levels) {
    this.levels = levels;
    declared.addAll(levels.keySet());
    ignored = declared.stream().filter(feature -> levels.get(feature) == Level.IGNORED).toList();
  }

  public Support exact(Feature... features) {
    return with(Level.EXACT, features);
  }

  /** Adds, as exact, every feature that these attributes can bring: what a file format holds. */
  public Support holding(List<Attribute> attributes) {
    return exact(
        Arrays.stream(Feature.values())
            .filter(feature -> attributes.stream().anyMatch(attribute -> attribute.brings(feature)))
            .toArray(Feature[]::new));
  }

  public Support approximated(Feature... features) {
    return with(Level.APPROXIMATED, features);
  }

  public Support ignored(Feature... features) {
    return with(Level.IGNORED, features);
  }

  public Support without(Feature... features) {
    Map<Feature, Level> fewer = new EnumMap<>(levels);
    Arrays.stream(features).forEach(fewer::remove);
    return new Support(fewer);
  }

  private Support with(Level level, Feature... features) {
    Map<Feature, Level> more = new EnumMap<>(Feature.class);
    more.putAll(levels);
    for (Feature feature : features) {
      more.put(feature, level);
    }
    return new Support(more);
  }

  /** Returns how a feature is treated, or nothing if it is refused. */
  public Optional<Level> of(Feature feature) {
    return Optional.ofNullable(levels.get(feature));
  }

  public boolean accepts(FlatNetwork network) {
    return declared.containsAll(network.features());
  }

  /** Returns the first feature of a network that is refused. */
  public Optional<Feature> refused(FlatNetwork network) {
    return accepts(network)
        ? Optional.empty()
        : network.features().stream().filter(feature -> !declared.contains(feature)).findFirst();
  }

  /**
   * Refuses a network with a feature that is not listed, and names its place.
   *
   * @param subject what refuses, such as {@code jackson}
   * @param remedy what to do instead, as a clause
   */
  public void require(FlatNetwork network, String subject, String remedy) {
    Optional<Feature> refused = refused(network);
    if (refused.isPresent()) {
      FeatureUse use = FeatureUse.of(network, refused.get());
      String cause = subject + " cannot take " + refused.get() + "; " + remedy;
      throw new InvalidModelException(List.of(new Problem(use.place(), cause)), use.stations());
    }
  }

  /** Returns a warning for each of a network's features that is ignored. */
  public List<Warning> warnings(FlatNetwork network, String subject) {
    List<Warning> warnings = new ArrayList<>();
    for (Feature feature : ignored) {
      if (network.uses(feature)) {
        FeatureUse use = FeatureUse.of(network, feature);
        String where =
            use.stations().isEmpty()
                ? " in " + (use.classes().isEmpty() ? use.place() : Text.names(use.classes()))
                : " at " + Text.names(use.stations());
        warnings.add(
            WarningCode.FEATURE_IGNORED.at(
                use.stations(),
                subject + " cannot take " + feature + ", which was ignored" + where));
      }
    }
    return warnings;
  }
}
