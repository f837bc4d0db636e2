package io.queuenet.cli.internal.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.queuenet.report.internal.output.Terminal;
import io.queuenet.report.internal.output.TextOutput;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;

/** Standard input, output and error. Only results go to standard output. */
public final class Console {
  private static final long PROGRESS_INTERVAL_NANOS = 250_000_000;
  private static final int NARROWEST = 40;

  private final InputStream in;
  private final OutputStream bytesOut;
  private final Writer out;
  private final PrintWriter err;
  private final int width;
  private final boolean showsProgress;
  private long lastProgress = System.nanoTime();
  private boolean progressShown;

  /** Makes a console that is no terminal. */
  public Console(InputStream in, OutputStream out, OutputStream err) {
    this(in, out, err, TextOutput.DEFAULT_WIDTH, false);
  }

  Console(InputStream in, OutputStream out, OutputStream err, int width, boolean showsProgress) {
    this.in = in;
    this.bytesOut = out;
    this.out = writer(out);
    this.err = new PrintWriter(writer(err));
    this.width = width;
    this.showsProgress = showsProgress;
  }

  /** Returns the process's own console. The launcher says whether it is a terminal. */
  public static Console ofProcess() {
    String columns = System.getenv().getOrDefault("COLUMNS", "");
    int width = columns.matches("[0-9]{1,4}") ? Integer.parseInt(columns) : 0;
    // Not System.out, which would swallow a failure to write.
    return new Console(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        width < NARROWEST ? TextOutput.DEFAULT_WIDTH : width,
        Boolean.getBoolean("queuenet.progress"));
  }

  private static Writer writer(OutputStream stream) {
    return new BufferedWriter(new OutputStreamWriter(stream, UTF_8), 1 << 16);
  }

  public InputStream in() {
    return in;
  }

  public Writer out() {
    clearProgress();
    return out;
  }

  public OutputStream bytesOut() {
    return bytesOut;
  }

  public int width() {
    return width;
  }

  public void print(String text) {
    try {
      out().write(text);
      out.flush();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  public void error(String message) {
    report("qn: ", message);
  }

  public void warn(List<String> warnings) {
    warnings.forEach(warning -> report("qn: warning: ", warning));
  }

  /** Shows the share done on a terminal, once the work has taken long enough to notice. */
  public synchronized void progress(double done) {
    if (showsProgress && System.nanoTime() - lastProgress > PROGRESS_INTERVAL_NANOS) {
      lastProgress = System.nanoTime();
      progressShown = true;
      err.print("\rqn: " + (int) (100 * done) + "% ");
      err.flush();
    }
  }

  public synchronized void clearProgress() {
    if (progressShown) {
      progressShown = false;
      err.print("\r          \r");
      err.flush();
    }
  }

  private void report(String prefix, String message) {
    clearProgress();
    message.lines().forEach(line -> err.print(prefix + Terminal.safe(line) + "\n"));
    err.flush();
  }
}
