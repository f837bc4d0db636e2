package example;

import io.queuenet.io.ModelReader;
import io.queuenet.planner.Solver;
import io.queuenet.report.HtmlReport;
import io.queuenet.report.ResultWriter;
import io.queuenet.result.Result;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads, solves and reports through engine-io alone. It uses only the first release's API. */
public final class Reporter {
  private Reporter() {}

  public static void main(String[] arguments) throws IOException {
    Result result = Solver.create().solve(ModelReader.create().read(Path.of(arguments[0])));
    String bottleneck = result.bottleneck().orElseThrow();
    StringWriter json = new StringWriter();
    StringWriter csv = new StringWriter();
    StringWriter table = new StringWriter();
    ResultWriter.writeJson(result, json);
    ResultWriter.writeCsv(result, csv);
    ResultWriter.writeTable(result, table);
    Path page = Path.of("report.html");
    HtmlReport.write(result, page);
    for (Object output : new Object[] {json, csv, table, Files.readString(page)}) {
      if (!output.toString().contains(bottleneck)) {
        throw new AssertionError("no bottleneck in " + output);
      }
    }
    System.out.println("reported " + bottleneck);
  }
}
