package io.queuenet.io.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import io.queuenet.error.InvalidModelException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells how a file's bytes spell its text: by a byte-order mark or the zero bytes of the wide
 * encodings; else as XML declares; else as UTF-8 and, where that fails, Windows-1252.
 */
final class Encoding {
  private static final char BYTE_ORDER_MARK = '\uFEFF';
  private static final int TELLING_BYTES = 256;

  private Encoding() {}

  /** Calls {@code onDoubt} if the text looks like another code page than Windows-1252. */
  static Reader decode(InputStream source, String file, Runnable onDoubt) throws IOException {
    InputStream bytes = new BufferedInputStream(source);
    bytes.mark(TELLING_BYTES);
    String start = new String(bytes.readNBytes(TELLING_BYTES), ISO_8859_1);
    bytes.reset();
    refuseBinary(start, file);
    Optional<Charset> charset = wide(start).or(() -> declared(start));
    PushbackReader text =
        new PushbackReader(
            charset.isPresent()
                ? new InputStreamReader(bytes, charset.get())
                : new WesternReader(bytes, onDoubt));
    int first = text.read();
    while (first == BYTE_ORDER_MARK) {
      first = text.read();
    }
    if (first >= 0) {
      text.unread(first);
    }
    return text;
  }

  private static void refuseBinary(String start, String file) {
    if (start.startsWith("PK\3\4") || start.startsWith("\320\317\21\340")) {
      throw new InvalidModelException(
          file, "is a workbook or an archive, not text; save the sheet as CSV");
    }
    if (start.startsWith("\37\213")) {
      throw new InvalidModelException(file, "is compressed; unpack it first");
    }
  }

  private static Optional<Charset> wide(String start) {
    if (start.startsWith("\377\376\0\0") || start.startsWith("\0\0\0", 1)) {
      return Optional.of(Charset.forName("UTF-32LE"));
    }
    if (start.startsWith("\0\0")) {
      return Optional.of(Charset.forName("UTF-32BE"));
    }
    if (start.startsWith("\377\376") || start.startsWith("\0", 1)) {
      return Optional.of(UTF_16LE);
    }
    return start.startsWith("\376\377") || start.startsWith("\0")
        ? Optional.of(UTF_16BE)
        : Optional.empty();
  }

  /** JMT declares ISO-8859-1, which stays in place when an editor saves the file as UTF-8. */
  private static Optional<Charset> declared(String start) {
    if (!start.startsWith("<?xml")) {
      return Optional.empty();
    }
    Matcher name =
        Pattern.compile(
                "(?i)encoding\\s*=\\s*[\"'](?!utf|us-|iso-8859-1\\b|windows-1252)([a-z][\\w-]*)")
            .matcher(start);
    return name.find() && Charset.isSupported(name.group(1))
        ? Optional.of(Charset.forName(name.group(1)))
        : Optional.empty();
  }
}
