package io.queuenet.io.internal.jsim;

import io.queuenet.io.internal.text.Source;
import io.queuenet.io.internal.xml.Element;
import io.queuenet.io.internal.xml.XmlFile;
import io.queuenet.model.Network;
import java.io.IOException;
import java.util.List;
import java.util.Set;

/** Reads a .jsimg or .jsimw file. Its saved results are never looked at. */
public final class JsimReader {
  private static final Set<String> PARTS =
      Set.of("userClass", "node", "connection", "preload", "blockingRegion");

  private JsimReader() {}

  public static Network read(Source source) throws IOException {
    XmlFile file = new XmlFile(source);
    Element sim = file.root().tag().equals("sim") ? file.root() : file.root().child("sim");
    if (!sim.exists()) {
      throw file.fatal(sim, "is not a JSIM model, which has a <sim> element");
    }
    Context context = new Context(file, sim);
    checkOutline(context);
    List<Node> nodes =
        context.nodes.stream().map(node -> new NodeParser(context, node).parse()).toList();
    Regions regions = new Regions(context, nodes);
    file.throwIfFaulty();
    Workloads workloads = new Workloads(context, nodes, regions);
    workloads.find();
    return file.build(
        new JsimTranslator(context, nodes, regions, workloads).toDraft(),
        context.nodes,
        context.classes);
  }

  private static void checkOutline(Context context) {
    if (context.classes.isEmpty()) {
      context.file.fault(context.sim, "", "the model has no class of customers");
    }
    for (Element owner : context.classes) {
      if (!Set.of("open", "closed").contains(owner.attribute("type"))) {
        context.fault(owner, "its type must be open or closed");
      }
    }
    for (Element part : context.sim.children()) {
      if (!PARTS.contains(part.tag())) {
        context.file.fault(part, "<" + part.tag() + ">", "is not supported");
      }
    }
  }
}
