package io.queuenet.io.internal.jsim;

import io.queuenet.io.internal.text.Source;
import io.queuenet.io.internal.text.Words;
import io.queuenet.io.internal.xml.Element;
import io.queuenet.io.internal.xml.XmlFile;
import io.queuenet.model.Network;
import java.io.IOException;
import java.util.List;
import java.util.Set;

/** Reads a .jsimg or .jsimw file. Its saved results are never looked at. */
public final class JsimReader {
  private static final Set<String> PARTS = Set.of("userClass", "node", "connection", "preload");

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
    file.throwIfFaulty();
    Workloads workloads = new Workloads(context, nodes);
    workloads.find();
    return file.build(
        new JsimTranslator(context, nodes, workloads).toDraft(), context.nodes, context.classes);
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
      if (part.tag().equals("blockingRegion")) {
        List<String> members =
            part.children("regionNode").stream()
                .map(node -> Words.quote(node.attribute("nodeName")))
                .toList();
        context.file.fault(
            part,
            "region " + Words.quote(part.name()),
            "a finite capacity region is not supported; it holds " + String.join(", ", members));
      } else if (!PARTS.contains(part.tag())) {
        context.file.fault(part, "<" + part.tag() + ">", "is not supported");
      }
    }
  }
}
