package io.queuenet.queue;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/** A plain simulation of one queue, which decides afresh at every event who is served. */
final class Simulation {
  /** Batches of customers with gamma or hyperexponential times. */
  record Source(double rate, double arrivalScv, double time, double serviceScv, int batch) {}

  private static final class Job {
    int source;
    final List<Job> companions = new ArrayList<>(0);
    double arrived;
    double work;
    double left;
    double deadline;
    double start = Double.POSITIVE_INFINITY;
    double lot;
    boolean begun;
  }

  int servers = 1;
  int capacity = Integer.MAX_VALUE;
  int population;
  int serviceBatch = 1;
  boolean fullBatches;
  double abandonmentRate;
  String order = "FCFS";

  /** By source, the time that each admitted customer spent out of service. */
  final List<DoubleArrayList> waits = new ArrayList<>();

  /** By source, the times until departure, and until service began: infinite if it never did. */
  final List<DoubleArrayList> responses = new ArrayList<>();

  final List<DoubleArrayList> starts = new ArrayList<>();

  /** By source, the work with which each admitted customer left. */
  final List<DoubleArrayList> undone = new ArrayList<>();

  final DoubleArrayList servedWaits = new DoubleArrayList();
  final double[] timeWith = new double[1000];
  double arrivals;
  double lost;
  double foundAllBusy;
  double now;

  private final SplittableRandom random = new SplittableRandom(5);
  private final List<Job> jobs = new ArrayList<>();

  Simulation run(int count, Source... sources) {
    double[] next = new double[sources.length];
    for (List<DoubleArrayList> times : List.of(waits, responses, starts, undone)) {
      Arrays.stream(sources).forEach(source -> times.add(new DoubleArrayList()));
    }
    Comparator<Job> rank = rank(sources);
    while (arrivals < count) {
      int active = choose(rank);
      double speed = order.equals("PS") ? Math.min(1, (double) servers / active) : 1;
      double step = Double.MAX_VALUE;
      for (double arrival : next) {
        step = Math.min(step, arrival - now);
      }
      for (int i = 0; i < jobs.size(); i++) {
        step = Math.min(step, i < active ? jobs.get(i).left / speed : jobs.get(i).deadline - now);
      }
      timeWith[Math.min(present(), timeWith.length - 1)] += step;
      now += step;
      for (int i = jobs.size() - 1; i >= 0; i--) {
        Job job = jobs.get(i);
        job.left -= i < active ? step * speed : 0;
        job.deadline += i < active ? step : 0;
        if (i < active ? job.left < 1e-9 : job.deadline - now < 1e-9) {
          leave(jobs.remove(i));
        }
      }
      for (int s = 0; s < sources.length; s++) {
        if (next[s] - now < 1e-9) {
          arrive(s, sources[s]);
          next[s] += draw(1 / sources[s].rate / Math.max(1, population), sources[s].arrivalScv);
        }
      }
    }
    return this;
  }

  private Comparator<Job> rank(Source[] sources) {
    Comparator<Job> waitingLast = Comparator.comparing(job -> !job.begun);
    Comparator<Job> rank =
        switch (order) {
          case "LCFS", "LCFS-PR" -> Comparator.comparingDouble(job -> -job.arrived);
          case "PRIO", "PRIO-PR" -> Comparator.comparingInt(job -> job.source);
          case "SEPT" -> Comparator.comparingDouble(job -> sources[job.source].time);
          case "SPT", "SRPT" -> Comparator.comparingDouble(job -> job.left);
          case "SIRO" -> Comparator.comparingDouble(job -> job.lot);
          default -> Comparator.comparingDouble(job -> job.arrived);
        };
    return order.endsWith("-PR") || order.equals("SRPT") ? rank : waitingLast.thenComparing(rank);
  }

  /** Puts the jobs in service first, and returns how many they are. */
  private int choose(Comparator<Job> rank) {
    if (order.equals("SIRO")) {
      jobs.forEach(job -> job.lot = random.nextDouble());
    }
    if (!order.equals("FCFS")) {
      jobs.sort(rank);
    }
    int active = 0;
    for (; active < jobs.size() && (active < servers || order.equals("PS")); active++) {
      Job job = jobs.get(active);
      if (!job.begun && fullBatches && jobs.size() - active < serviceBatch) {
        break;
      }
      while (!job.begun && job.companions.size() + 1 < serviceBatch && active + 1 < jobs.size()) {
        Job companion = jobs.remove(active + 1);
        companion.start = now - companion.arrived;
        job.companions.add(companion);
      }
      job.start = Math.min(job.start, now - job.arrived);
      job.begun = true;
    }
    return active;
  }

  private void arrive(int index, Source source) {
    if (population > 0 && random.nextInt(population) < present()) {
      return;
    }
    for (int member = 0; member < source.batch; member++) {
      arrivals++;
      if (present() == capacity) {
        lost++;
        continue;
      }
      foundAllBusy += present() >= servers ? 1 : 0;
      Job job = new Job();
      job.source = index;
      job.arrived = now;
      job.work = draw(source.time, source.serviceScv);
      job.left = job.work;
      job.deadline = now + (abandonmentRate > 0 ? draw(1 / abandonmentRate, 1) : 1e300);
      jobs.add(job);
    }
  }

  private void leave(Job job) {
    double wait = now - job.arrived - (job.work - job.left);
    record(job, wait);
    undone.get(job.source).add(job.left);
    job.companions.forEach(companion -> record(companion, companion.start));
    if (job.begun) {
      servedWaits.add(wait);
    }
  }

  private void record(Job job, double wait) {
    waits.get(job.source).add(wait);
    responses.get(job.source).add(now - job.arrived);
    starts.get(job.source).add(job.start);
  }

  private int present() {
    int sum = 0;
    for (Job job : jobs) {
      sum += 1 + job.companions.size();
    }
    return sum;
  }

  private double draw(double mean, double scv) {
    if (scv == 0) {
      return mean;
    }
    if (scv > 1) {
      double p = (1 + Math.sqrt((scv - 1) / (scv + 1))) / 2;
      return draw(mean / (2 * (random.nextDouble() < p ? p : 1 - p)), 1);
    }
    // Marsaglia and Tsang's gamma variate.
    double d = 1 / scv - 1.0 / 3;
    while (true) {
      double z = random.nextGaussian();
      double root = 1 + z / Math.sqrt(9 * d);
      double v = root * root * root;
      if (v > 0 && Math.log(random.nextDouble()) < z * z / 2 + d - d * v + d * Math.log(v)) {
        return mean * scv * d * v;
      }
    }
  }
}
