package io.queuenet.cli.internal.view;

import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.Feature;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.model.Network;
import io.queuenet.model.Warning;
import io.queuenet.planner.Sizing;
import io.queuenet.planner.internal.measure.Site;
import io.queuenet.report.internal.output.Fields;
import io.queuenet.report.internal.output.Figures;
import io.queuenet.report.internal.output.SizingText;
import io.queuenet.report.internal.output.TextOutput;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** What a sizing costs, what it achieves, and what it changes in the original network. */
public record SizingAnnex(Sizing sizing, Network original) implements Annex {
  private record Resized(Site site, Attribute attribute, long from, long to) {
    String path() {
      return site.parameter(attribute).path(site.network());
    }
  }

  private List<Resized> resized() {
    List<Resized> all = new ArrayList<>();
    for (Site site : Site.all(FlatNetwork.of(original)).toList()) {
      Site sized = new Site(FlatNetwork.of(sizing.network()), site.index());
      all.add(
          new Resized(
              site,
              site.isResource() ? Attribute.UNITS : Attribute.SERVERS,
              site.servers(),
              sized.servers()));
      all.add(new Resized(site, Attribute.REPLICAS, site.replicas(), sized.replicas()));
      all.add(
          new Resized(site, Attribute.CAPACITY, (long) site.capacity(), (long) sized.capacity()));
    }
    return all.stream().filter(one -> one.from != one.to).toList();
  }

  @Override
  public List<Warning> warnings() {
    return sizing.codedWarnings();
  }

  @Override
  public Fields fields() {
    List<Fields> targets =
        IntStream.range(0, sizing.targets().size())
            .mapToObj(
                index ->
                    new Fields()
                        .put("target", sizing.targets().get(index).toString())
                        .put("limit", sizing.targets().get(index).limit())
                        .put("achieved", sizing.achieved().get(index)))
            .toList();
    return totals()
        .put("targets", targets)
        .put(
            "changes",
            Fields.each(
                resized(),
                one ->
                    new Fields().put("path", one.path()).put("from", one.from).put("to", one.to)));
  }

  @Override
  public List<Fields> extraRows() {
    return List.of(totals());
  }

  private Fields totals() {
    return new Fields()
        .put("cost", sizing.cost())
        .put("optimal", sizing.optimal())
        .put("lowerBound", sizing.lowerBound());
  }

  @Override
  public Fields station(int index) {
    FlatNetwork before = FlatNetwork.of(original);
    Fields fields = new Fields().put("previousServers", Figures.servers(original.servers(index)));
    if (before.uses(Feature.REPLICAS) || before.uses(Feature.REPLICA_BALANCING)) {
      fields
          .put("replicas", FlatNetwork.of(sizing.network()).stations().replicas(index))
          .put("previousReplicas", before.stations().replicas(index));
    }
    return before.uses(Feature.CAPACITY) ? fields.putAll(capacities(index)) : fields;
  }

  @Override
  public Fields resource(int index) {
    FlatNetwork before = FlatNetwork.of(original);
    Fields fields = new Fields().put("previousUnits", before.resources().units(index));
    return before.uses(Feature.RESOURCE_CAPACITY)
        ? fields.putAll(capacities(before.stations().count() + index))
        : fields;
  }

  private Fields capacities(int site) {
    return new Fields()
        .put("capacity", capacity(sizing.network(), site))
        .put("previousCapacity", capacity(original, site));
  }

  private static Object capacity(Network network, int site) {
    return Figures.servers((int) new Site(FlatNetwork.of(network), site).capacity());
  }

  @Override
  public void text(TextOutput out) {
    List<Resized> changed = resized();
    boolean serversOnly = changed.stream().allMatch(one -> one.attribute == Attribute.SERVERS);
    if (!changed.isEmpty()) {
      out.table(
          serversOnly ? 1 : 2,
          serversOnly ? List.of("Resized", "From", "To") : List.of("Resized", "In", "From", "To"),
          changed.stream()
              .limit(out.mostRows())
              .map(
                  one ->
                      serversOnly
                          ? List.of(one.site.name(), "" + one.from, "" + one.to)
                          : List.of(
                              one.site.name(),
                              one.attribute.toString(),
                              "" + one.from,
                              "" + one.to))
              .toList());
      out.notShown("first", changed.size(), serversOnly ? "resized station" : "change");
    }
    out.blankLine();
    out.paragraph((SizingText.verdict(sizing) + " " + SizingText.targets(sizing)).strip());
  }
}
