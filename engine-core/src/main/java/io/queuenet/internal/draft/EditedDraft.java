package io.queuenet.internal.draft;

import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A draft that starts from a network: naming one of its parts again edits that part. */
final class EditedDraft extends NetworkDraft {
  private final FlatNetwork original;

  EditedDraft(FlatNetwork original) {
    super(false, true);
    this.original = original;
    original.name().ifPresent(this::name);
    original.timeUnit().ifPresent(this::timeUnit);
    original.codedWarnings().forEach(this::warn);
    original.stationNames().forEach(this::addStation);
    original.operationNames().forEach(this::addOperation);
    original.classNames().forEach(this::addClass);
    Inheritance.copyResources(original, this);
  }

  @Override
  public int editStation(String stationName) {
    return hasStation(stationName) ? station(stationSymbol(stationName)) : addStation(stationName);
  }

  @Override
  public ClassDraft editClass(String className) {
    int index = find(className, original.classNames(), classes, PathDraft::name);
    return index >= 0 ? classes.get(index) : addClass(className);
  }

  @Override
  public OperationDraft editOperation(String operationName) {
    int index = operation(stationSymbol(operationName));
    return index >= 0 ? operations.get(index) : addOperation(operationName);
  }

  @Override
  public ResourceDraft editResource(String resourceName) {
    int index = find(resourceName, original.resources().names(), resources(), ResourceDraft::name);
    return index >= 0 ? resources().get(index) : addResource(resourceName);
  }

  /** Looks among the original's names, and then among the few that edits have added. */
  private static <T> int find(String name, Names old, List<T> drafts, Function<T, String> nameOf) {
    int found = old.find(name);
    for (int index = old.size(); found < 0 && index < drafts.size(); index++) {
      found = nameOf.apply(drafts.get(index)).equals(name) ? index : -1;
    }
    return found;
  }

  @Override
  public FlatNetwork build() {
    StationDrafts editedStations = stations;
    List<ClassDraft> editedClasses = classes;
    List<OperationDraft> editedOperations = operations;
    try {
      Inheritance inheritance = new Inheritance(original);
      stations = inheritance.complete(editedStations);
      classes = new ArrayList<>(editedClasses);
      for (int index = 0; index < classes.size(); index++) {
        classes.set(index, inheritance.complete(index, editedClasses.get(index)));
      }
      operations = new ArrayList<>(editedOperations);
      for (int index = 0; index < operations.size(); index++) {
        operations.set(index, inheritance.complete(index, editedOperations.get(index)));
      }
      return super.build();
    } finally {
      operations = editedOperations;
      stations = editedStations;
      classes = editedClasses;
    }
  }
}
