package io.queuenet.io.internal.table;

import io.queuenet.internal.Text;
import io.queuenet.internal.WarningCode;
import io.queuenet.internal.draft.NetworkDraft;
import io.queuenet.internal.model.Attribute;
import io.queuenet.model.Discipline;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.util.BitSet;
import java.util.List;

/**
 * The queues whose times differ by class and whose discipline the table leaves open. Tools that
 * take demands solve these as processor sharing, where our default is first come, first served.
 */
final class UnequalTimes {
  private final NetworkDraft draft;
  private final Int2DoubleMap lastTime = new Int2DoubleOpenHashMap();
  private final BitSet unequal = new BitSet();
  private final BitSet settled = new BitSet();

  UnequalTimes(NetworkDraft draft) {
    this.draft = draft;
  }

  void note(int station, double time) {
    // A demand divided by visits may be off in its last digit.
    if (Math.abs(lastTime.getOrDefault(station, time) - time) > 4 * Math.ulp(time)) {
      unequal.set(station);
    }
    lastTime.put(station, time);
  }

  /** Notes a station that has a discipline, or is a delay and needs none. */
  void settle(int station) {
    settled.set(station);
  }

  void shareProcessors() {
    warn("demands that differ by class and no discipline, so it was given discipline: ps");
    unequal.stream()
        .forEach(station -> draft.stations().set(Attribute.DISCIPLINE, station, Discipline.PS));
  }

  void suggestSharing() {
    warn(
        "times that differ by class and no discipline, so it is fcfs; PDQ and JMVA would assume"
            + " discipline: ps, as a column named demand does");
  }

  private void warn(String text) {
    unequal.andNot(settled);
    if (!unequal.isEmpty()) {
      List<String> names = unequal.stream().mapToObj(draft.stationNames()::get).toList();
      draft.warn(
          WarningCode.INPUT_ASSUMED.at(names, "station " + Text.names(names) + " has " + text));
    }
  }
}
