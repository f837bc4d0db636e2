package io.queuenet.internal.queue.model;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.Text;
import io.queuenet.model.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * A queue's notation.
 *
 * @param arrivals M, D, G, H2, or E and a number of phases
 * @param servers {@link #OPEN} if yet to be chosen
 * @param capacity equal to {@code servers} if there is no waiting room
 */
public record Kendall(
    String arrivals, String service, int servers, long capacity, long population, Order order) {
  public static final int OPEN = 0;
  public static final long UNLIMITED = Long.MAX_VALUE;

  private static final long LARGEST_COUNT = 1_000_000_000_000_000L;
  private static final String PLACE = "notation";

  public static Kendall parse(String text) {
    String compact = text.toUpperCase(Locale.ROOT).replaceAll("\\s", "");
    List<String> parts = new ArrayList<>(Arrays.asList(compact.split("/", -1)));
    Order named = parts.size() > 3 ? Order.named(parts.get(parts.size() - 1)) : null;
    if (named != null) {
      parts.remove(parts.size() - 1);
    } else if (parts.size() == 6) {
      List<String> known = Arrays.stream(Order.values()).map(Order::toString).toList();
      throw new InvalidModelException(
          PLACE,
          "the discipline '"
              + parts.get(5)
              + "' is not one of "
              + String.join(", ", known)
              + Text.suggestion(parts.get(5), known));
    }
    if (parts.size() < 3 || parts.size() > 5 || parts.get(2).isEmpty()) {
      throw new InvalidModelException(
          PLACE,
          "'"
              + text
              + "' is not arrivals/service/servers[/capacity[/population]][/discipline],"
              + " as in M/M/3 or M/E2/1/10");
    }
    parts.addAll(List.of("", ""));
    boolean open = parts.get(2).matches("[CMS]");
    long servers = open ? OPEN : count("servers", parts.get(2), Network.INFINITE_SERVERS - 1);
    long capacity =
        parts.get(3).equals(parts.get(2))
            ? servers
            : count("capacity", parts.get(3), LARGEST_COUNT);
    if (capacity < servers && servers != UNLIMITED) {
      throw new InvalidModelException(
          PLACE,
          "the capacity includes those in service, so it must be at least the "
              + servers
              + " servers, not "
              + capacity);
    }
    return new Kendall(
        letter(parts.get(0)),
        letter(parts.get(1)),
        (int) Math.min(servers, Network.INFINITE_SERVERS),
        capacity,
        count("population", parts.get(4), LARGEST_COUNT),
        named == null ? Order.FCFS : named);
  }

  private static String letter(String word) {
    if (word.matches("M|D|G|H2|E[1-9][0-9]{0,8}")) {
      return word;
    }
    if (word.equals("GI")) {
      return "G";
    }
    String nearest = word.startsWith("H") ? "H2" : word.startsWith("E") ? "E2" : "G";
    throw new InvalidModelException(
        PLACE,
        "'"
            + word
            + "' is not M, D, E with a number of phases, H2, G or GI; the nearest is "
            + nearest);
  }

  private static long count(String what, String word, long most) {
    if (word.matches("|INF|INFINITY|∞")) {
      return UNLIMITED;
    }
    double count = word.matches("[0-9]+(E[0-9]+)?") ? Double.parseDouble(word) : 0;
    if (count < 1 || count > (double) most) {
      throw new InvalidModelException(
          PLACE,
          "the "
              + what
              + " must be inf or a whole number from 1 to "
              + most
              + ", not '"
              + word
              + "'");
    }
    return (long) count;
  }

  public Kendall withServers(int count) {
    long room = capacity == servers ? count : capacity;
    return new Kendall(arrivals, service, count, room, population, order);
  }

  @Override
  public String toString() {
    List<String> parts = new ArrayList<>(List.of(arrivals, service));
    parts.add(word(servers == Network.INFINITE_SERVERS ? UNLIMITED : servers));
    if (capacity != UNLIMITED || population != UNLIMITED) {
      parts.add(word(capacity));
    }
    if (population != UNLIMITED) {
      parts.add(word(population));
    }
    if (order != Order.FCFS) {
      parts.add(order.toString());
    }
    return String.join("/", parts);
  }

  private static String word(long count) {
    return count == OPEN ? "c" : count == UNLIMITED ? "inf" : Long.toString(count);
  }
}
