package io.queuenet.io.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.queuenet.error.InvalidModelException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells how a file's bytes spell its text: by a byte-order mark or the zero bytes of wide
 * encodings; else UTF-8 if all of it is valid as such; else as XML declares; else Windows-1252.
 */
record Encoding(Charset charset) {
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  static Encoding detect(Source source) throws IOException {
    String start;
    try (InputStream in = source.bytes()) {
      start = new String(in.readNBytes(256), ISO_8859_1);
    }
    if (start.startsWith("PK\3\4") || start.startsWith("\320\317\21\340")) {
      throw new InvalidModelException(
          source.name(), "is a workbook or an archive, not text; save the sheet as CSV");
    }
    if (start.startsWith("\37\213")) {
      throw new InvalidModelException(source.name(), "is compressed; unpack it first");
    }
    if (start.startsWith("\377\376\0\0") || start.startsWith("\0\0\0", 1)) {
      return new Encoding(Charset.forName("UTF-32LE"));
    }
    if (start.startsWith("\0\0")) {
      return new Encoding(Charset.forName("UTF-32BE"));
    }
    if (start.startsWith("\377\376") || start.startsWith("\0", 1)) {
      return new Encoding(UTF_16LE);
    }
    if (start.startsWith("\376\377") || start.startsWith("\0")) {
      return new Encoding(UTF_16BE);
    }
    return new Encoding(start.startsWith("\357\273\277") || isUtf8(source) ? UTF_8 : legacy(start));
  }

  private static boolean isUtf8(Source source) throws IOException {
    try (Reader in = new InputStreamReader(source.bytes(), UTF_8.newDecoder())) {
      in.skip(Limits.FILE_BYTES);
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  private static Charset legacy(String start) {
    Matcher declared =
        Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']((?!(?i)utf)[A-Za-z][\\w-]*)")
            .matcher(start);
    return Charset.forName(
        declared.lookingAt() && Charset.isSupported(declared.group(1))
            ? declared.group(1)
            : "windows-1252");
  }

  Reader decode(InputStream bytes) throws IOException {
    PushbackReader text = new PushbackReader(new InputStreamReader(bytes, charset));
    int first = text.read();
    while (first == BYTE_ORDER_MARK) {
      first = text.read();
    }
    if (first >= 0) {
      text.unread(first);
    }
    return text;
  }
}
