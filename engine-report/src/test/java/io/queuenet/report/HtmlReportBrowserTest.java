package io.queuenet.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.queuenet.internal.generate.Networks;
import io.queuenet.model.Network;
import io.queuenet.planner.Sizing;
import io.queuenet.planner.Solver;
import io.queuenet.planner.Sweep;
import io.queuenet.planner.Target;
import io.queuenet.result.Result;
import io.queuenet.result.StationResult;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens reports in headless Chromium. Run with -Pbrowser; screenshots go to target/screenshots. */
@Tag("browser")
class HtmlReportBrowserTest {
  private static final String HELPERS =
      "const all = s => [...document.querySelectorAll(s)], one = s => document.querySelector(s);";

  @TempDir Path folder;

  @Test
  void namesStayText() throws Exception {
    String name = "</script><img src=x onerror='window.broken=1'>\"&amp;<!--";
    HtmlReport.write(Samples.queueThenDelay(name), page());
    assertThat(
            ask(
                "names",
                "all('img').length, window.broken ?? 'intact', one('#stations td').textContent,"
                    + " one('.label').textContent, one('h1').textContent,"
                    + " one('.station title').textContent, one('.critical, .busy') ?? 'calm',"
                    + " one('.track span').style.width, all('[src], [href]').length"))
        .containsExactly("0", "intact", name, name, name, name, "calm", "50%", "0");
  }

  @Test
  void tenThousandStationsCanBeSortedFilteredAndPaged() throws Exception {
    Result result = Solver.create().solve(Networks.mesh(10_000, 1));
    HtmlReport.write(result, page());
    String fastest =
        Collections.max(result.stations(), Comparator.comparingDouble(StationResult::throughput))
            .name();
    assertThat(
            ask(
                "large",
                "all('*').length < 2500, all('.station').length, one('#stations td').textContent,"
                    + " (all('#stations th button')[2].click(), one('#stations td').textContent),"
                    + " (one('#stations .more').click(), all('#stations tbody tr').length),"
                    + " (one('#stations input').value = 'S999', one('#stations input').oninput(),"
                    + " all('#stations tbody tr').length)"))
        .containsExactly("true", "24", result.bottleneck().orElseThrow(), fastest, "200", "11");
  }

  @Test
  void aSweepHasCurvesAndMarksUnstableRows() throws Exception {
    Network network = Samples.queueThenDelay("cpu").network();
    HtmlReport.write(
        Sweep.of(network).vary("stations.cpu.servers", 1, 2).varyRange("arrivalScale", 0.5, 3, 0.5),
        page());
    assertThat(
            ask(
                "sweep",
                "one('#verdict').textContent.split('.')[0], all('.curve').length,"
                    + " all('td').filter(c => c.textContent == 'unstable').length"))
        .containsExactly("9 of 12 scenarios solved", "6", "3");
  }

  @Test
  void aSizingLeadsWithItsCost() throws Exception {
    Network network = Samples.queueThenDelay("cpu").network();
    HtmlReport.write(Sizing.of(network).target(Target.maxResponseTime(2.6)).solve(), page());
    assertThat(ask("size", "one('#verdict').textContent").get(0))
        .startsWith("These servers cost 2,");
  }

  @Test
  void operationsAndResourcesAreDrawnAndListed() throws Exception {
    HtmlReport.write(Solver.builder().events(50_000).build().solve(Samples.callGraph()), page());
    assertThat(
            ask(
                "system",
                "all('.operation').length, all('.branch').length, all('.resource').length,"
                    + " all('#operations tbody tr').length, one('#resources td').textContent,"
                    + " all('#resources small').length"))
        .containsExactly("3", "2", "1", "3", "threads", "4");
  }

  private Path page() {
    return folder.resolve("report.html");
  }

  /** Evaluates a list of expressions in the page, after its own script. */
  private List<String> ask(String screenshotName, String expressions) throws Exception {
    String probe =
        "<script>{"
            + HELPERS
            + "document.body.dataset.answer = ["
            + expressions
            + "].map(encodeURIComponent).join(' ');}</script>";
    Files.writeString(page(), Files.readString(page()) + probe);
    Path screenshots = Files.createDirectories(Path.of("target/screenshots").toAbsolutePath());
    List<String> command =
        new ArrayList<>(
            List.of(
                System.getProperty("chromium", "chromium"),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"),
                "--window-size=1100,1800",
                "--screenshot=" + screenshots.resolve(screenshotName + ".png"),
                "--dump-dom"));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    command.add(page().toUri().toString());
    Path dom = folder.resolve("dom.html");
    Process browser =
        new ProcessBuilder(command)
            .redirectOutput(dom.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    boolean ended = browser.waitFor(2, TimeUnit.MINUTES);
    browser.destroyForcibly();
    assertThat(ended).isTrue();
    Matcher answer =
        Pattern.compile("<body data-answer=\"([^\"]*)\"").matcher(Files.readString(dom));
    assertThat(answer.find()).as("the probe ran").isTrue();
    return Stream.of(answer.group(1).split(" ", -1))
        .map(part -> URLDecoder.decode(part, UTF_8))
        .toList();
  }
}
