package io.queuenet.result;

/** A mean that every result holds for every station. Times are per visit. */
public enum Measure {
  /** Visits completed per unit time. */
  THROUGHPUT("throughput"),
  /** Busy servers over servers: 0 at a delay, and with a speedup the chance of not being empty. */
  UTILIZATION("utilization"),
  /** Servers at work. */
  BUSY_SERVERS("busyServers"),
  /** Customers present, those in service included. */
  CUSTOMERS("customers"),
  /** Customers present who have no server. Those in a batch share one. */
  WAITING("waiting"),
  /** Time from arrival to departure. */
  RESPONSE_TIME("responseTime"),
  /** Time without a server, over all who got in: those who gave up count too. */
  WAITING_TIME("waitingTime"),
  /** The share of arrivals that find the station full and are lost. */
  BLOCKING_PROBABILITY("blockingProbability"),
  /** The share of arrivals that are admitted but give up waiting. */
  ABANDONMENT_PROBABILITY("abandonmentProbability"),
  /** The busy servers whose customer has finished and waits for a place elsewhere. */
  BLOCKED_SERVERS("blockedServers"),
  /** The busy servers that are under repair. */
  REPAIRING_SERVERS("repairingServers"),
  /** The busy servers that are being set up. */
  SETUP_SERVERS("setupServers");

  private final String key;

  Measure(String key) {
    this.key = key;
  }

  /** Returns the name used in JSON and CSV output. */
  @Override
  public String toString() {
    return key;
  }
}
