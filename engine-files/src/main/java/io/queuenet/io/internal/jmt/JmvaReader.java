package io.queuenet.io.internal.jmt;

import io.queuenet.internal.WarningCode;
import io.queuenet.io.internal.text.Source;
import io.queuenet.io.internal.xml.XmlFile;
import io.queuenet.model.Network;
import io.queuenet.model.Warning;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads the model in a .jmva file. Its saved solutions are never looked at. */
public final class JmvaReader {
  private final XmlFile file;
  private final List<Warning> warnings = new ArrayList<>();
  private final JmvaModel model;
  private final boolean hasVariables;

  JmvaReader(Source source) throws IOException {
    file = new XmlFile(source);
    JmvaParser parser = new JmvaParser(file, warnings);
    model = parser.parse();
    hasVariables = parser.hasVariables();
    if (hasVariables) {
      for (Variation variation : variations()) {
        model.fillVariables(variation.apply(model, variation.values()[0]));
      }
    }
  }

  public static Network read(Source source) throws IOException {
    JmvaReader reader = new JmvaReader(source);
    if (reader.hasVariables) {
      reader.warnings.add(
          WarningCode.INPUT_ASSUMED.of("each $variable was given the first value of its what-if"));
    }
    return reader.toNetwork(reader.model);
  }

  JmvaModel model() {
    return model;
  }

  List<Variation> variations() {
    return file.root().children("whatIf").stream()
        .filter(element -> !element.attribute("type").isEmpty())
        .map(element -> new Variation(file, element))
        .toList();
  }

  Network toNetwork(JmvaModel numbers) throws IOException {
    return new JmvaTranslator(file, numbers).toNetwork(warnings);
  }
}
