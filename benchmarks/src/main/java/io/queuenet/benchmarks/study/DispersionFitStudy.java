package io.queuenet.benchmarks.study;

import io.queuenet.benchmarks.study.general.Fitting;
import io.queuenet.qna.internal.dispersion.fitted.Fit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Reproduces the dispersion method's fitted numbers, and prints their errors.
 *
 * <p>It writes {@code fit.txt} into the folder given, by default {@code target/dispersion-fit}. To
 * ship it, copy it over engine-qna's resource of that name. The simulations take about 17 minutes
 * and are kept in the folder, so a run can be resumed; the fit itself takes about a minute. Refit
 * after any change to the method's formulas.
 */
public final class DispersionFitStudy {
  private DispersionFitStudy() {}

  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args.length > 0 ? args[0] : "target/dispersion-fit");
    Fitting fitting = new Fitting(Files.createDirectories(folder));
    String text = fitting.fit().format();
    Path file = Files.writeString(folder.resolve("fit.txt"), text);
    System.out.println("Wrote " + file);
    System.out.println("\nError in customers, %: per station / per network / worst network\n");
    System.out.print(fitting.table(Fit.parse(text)));
  }
}
