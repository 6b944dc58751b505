package org.hfg.core.source;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The content of a text file with the way in which it was saved, so that it can be saved so again.
 *
 * <p>A byte-order mark decides the encoding. Without one, zero bytes in every other place mean
 * UTF-16, valid UTF-8 is UTF-8, and anything else is taken for Windows-1252.
 */
public record TextFile(String text, Charset charset, boolean byteOrderMark) {
  private static final String MARK = "\uFEFF";
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final List<Charset> MARKED =
      List.of(
          StandardCharsets.UTF_8,
          Charset.forName("UTF-32LE"),
          Charset.forName("UTF-32BE"),
          StandardCharsets.UTF_16LE,
          StandardCharsets.UTF_16BE);
  private static final int SAMPLE_BYTES = 512;

  /** Reads a file, or ends with a {@link ModelException} that says why it cannot be read. */
  public static TextFile read(Path path) {
    return decode(InputFiles.read(path), path);
  }

  /** Decodes bytes, or ends with a {@link ModelException} about the path if they are no text. */
  public static TextFile decode(byte[] bytes, Path path) {
    return marked(bytes)
        .or(() -> wide(bytes).flatMap(charset -> strictly(bytes, 0, charset)))
        .or(() -> strictly(bytes, 0, StandardCharsets.UTF_8))
        .or(() -> legacy(bytes, path))
        .filter(file -> file.text.indexOf('\0') < 0)
        .orElseThrow(
            () ->
                ModelException.wrongInput(
                    "not-text",
                    Span.ofFile(path),
                    "This file is not text in UTF-8, UTF-16 or Windows-1252; save it as UTF-8."));
  }

  /** UTF-8 with a few stray bytes would pass for Windows-1252, with its other letters garbled. */
  private static Optional<TextFile> legacy(byte[] bytes, Path path) {
    String lenient = new String(bytes, StandardCharsets.UTF_8);
    long stray = lenient.chars().filter(c -> c == '\uFFFD').count();
    if (lenient.chars().filter(c -> c > Byte.MAX_VALUE).count() > 2 * stray) {
      throw ModelException.wrongInput(
          "not-text",
          new SourceText(path, lenient).span(lenient.indexOf('\uFFFD'), 1),
          "This file is UTF-8 but for a stray byte here; type this character again and save the file as UTF-8.");
    }
    return strictly(bytes, 0, WINDOWS_1252);
  }

  private static Optional<TextFile> marked(byte[] bytes) {
    for (Charset charset : MARKED) {
      byte[] mark = MARK.getBytes(charset);
      if (bytes.length >= mark.length
          && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
        return strictly(bytes, mark.length, charset);
      }
    }
    return Optional.empty();
  }

  private static Optional<Charset> wide(byte[] bytes) {
    int sample = Math.min(bytes.length, SAMPLE_BYTES);
    int[] zeros = new int[2];
    for (int i = 0; i < sample; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.max(zeros[0], zeros[1]) * 8 <= sample) {
      return Optional.empty();
    }
    return Optional.of(zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
  }

  private static Optional<TextFile> strictly(byte[] bytes, int skipped, Charset charset) {
    try {
      ByteBuffer content = ByteBuffer.wrap(bytes, skipped, bytes.length - skipped);
      return Optional.of(
          new TextFile(charset.newDecoder().decode(content).toString(), charset, skipped > 0));
    } catch (CharacterCodingException notThisEncoding) {
      return Optional.empty();
    }
  }

  /** Other text, to be saved in the same way. */
  public TextFile withText(String other) {
    return new TextFile(other, charset, byteOrderMark);
  }

  public byte[] bytes() {
    return (byteOrderMark ? MARK + text : text).getBytes(charset);
  }
}
