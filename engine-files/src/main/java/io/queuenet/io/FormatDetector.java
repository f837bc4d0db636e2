package io.queuenet.io;

import io.queuenet.io.internal.text.Source;
import java.io.IOException;
import java.util.regex.Pattern;

/** Tells a model's format from the start of its text. */
final class FormatDetector {
  private FormatDetector() {}

  static ModelFormat detect(Source source) throws IOException {
    String head = source.head().stripLeading();
    if (head.startsWith("<")) {
      return finds("<(archive|sim)[\\s>]", head) ? ModelFormat.JSIM : ModelFormat.JMVA;
    }
    if (finds("\\A(\\{\\s*+[\"}/]|\\[|/[/*])", head)) {
      return ModelFormat.JSON;
    }
    if (finds("\\A\\{|(?m)^ *+[\"']?(stations|classes)[\"']? *+:|^ *+- ", head)) {
      return ModelFormat.YAML;
    }
    return finds("(?m)^[^#:\r\n,;\t|]*+[,;\t|]", head) ? ModelFormat.CSV : ModelFormat.YAML;
  }

  private static boolean finds(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).find();
  }
}
