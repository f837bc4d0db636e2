package example;

import io.queuenet.io.ModelReader;
import io.queuenet.io.ModelWriter;
import io.queuenet.model.Network;
import java.nio.file.Path;

/** Takes a model through the file formats, without the planner. */
public final class Converter {
  private Converter() {}

  public static void main(String[] arguments) {
    Network network = ModelReader.create().read(Path.of(arguments[0]));
    for (String extension : new String[] {"json", "yaml", "jmva", "jsimg", "csv"}) {
      Path file = Path.of("model." + extension);
      ModelWriter.create().write(network, file);
      ModelReader.Builder reader = ModelReader.builder();
      if (extension.equals("csv")) {
        reader.routing(Path.of("model-routing.csv"));
      }
      if (!reader.build().read(file).stationNames().containsAll(network.stationNames())) {
        throw new AssertionError("stations were lost in " + file);
      }
    }
    System.out.println("converted " + network.stationNames());
  }
}
