package io.queuenet.report.internal.html;

import io.queuenet.planner.Sizing;
import io.queuenet.report.internal.output.SizingText;
import io.queuenet.result.Result;
import java.util.List;
import java.util.stream.Stream;

/** The report of one solved network, sized or as given. */
public final class ResultPage {
  private ResultPage() {}

  public static String of(Result result) {
    return finish(page(result, ResultSections.verdict(result), "", result.warnings()), result);
  }

  public static String of(Sizing sizing) {
    Result result = sizing.result();
    List<String> warnings =
        Stream.concat(sizing.warnings().stream(), result.warnings().stream()).toList();
    String verdict = SizingText.verdict(sizing) + " " + ResultSections.verdict(result);
    return finish(page(result, verdict, SizingText.targets(sizing), warnings), result);
  }

  private static Page page(Result result, String verdict, String note, List<String> warnings) {
    return new Page(
        result.network().name(),
        verdict,
        (note + " " + ResultSections.basis(result)).strip(),
        warnings);
  }

  private static String finish(Page page, Result result) {
    ResultSections.addAll(page, result);
    return page.finish();
  }
}
