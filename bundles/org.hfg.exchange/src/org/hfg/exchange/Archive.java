package org.hfg.exchange;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.hfg.core.source.Limits;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Span;

/** Finds the model in a Cameo or MagicDraw archive, in memory and under the size limit. */
final class Archive {
  /** All entries up to the model may together unpack to this many times the limit of one file. */
  private static final int UNPACKED_FILES = 8;

  private Archive() {}

  static boolean is(byte[] bytes) {
    return bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] < 8;
  }

  /** The bytes of the model's entry. */
  static byte[] model(byte[] archive, Path path) {
    return entry(archive, path, ".uml_model.model", ".mdxml")
        .orElseThrow(
            () ->
                ModelException.wrongInput(
                    "no-model",
                    Span.ofFile(path),
                    "This archive holds no model: no entry's name ends in '.uml_model.model' or '.mdxml'."));
  }

  /** The packages that a project shares with others, which Cameo keeps in an entry of their own. */
  static Optional<byte[]> sharedPackages(byte[] archive, Path path) {
    return entry(archive, path, ".uml_model.shared_model");
  }

  private static Optional<byte[]> entry(byte[] archive, Path path, String... endings) {
    long unpacked = 0;
    try (ZipInputStream zip =
        new ZipInputStream(new ByteArrayInputStream(archive), StandardCharsets.ISO_8859_1)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        byte[] bytes = zip.readNBytes(Limits.FILE_BYTES + 1);
        unpacked += bytes.length;
        if (bytes.length > Limits.FILE_BYTES
            || unpacked > (long) UNPACKED_FILES * Limits.FILE_BYTES) {
          throw ModelException.wrongInput(
              "file-too-large",
              Span.ofFile(path),
              "This archive unpacks to more than the limit of "
                  + (Limits.FILE_BYTES >> 20)
                  + " MB an entry, or "
                  + UNPACKED_FILES * (Limits.FILE_BYTES >> 20)
                  + " MB in all.");
        }
        if (Stream.of(endings).anyMatch(entry.getName()::endsWith)) {
          return Optional.of(bytes);
        }
      }
    } catch (IOException | IllegalArgumentException broken) {
      throw ModelException.wrongInput(
          "truncated-file",
          Span.ofFile(path),
          "This archive cannot be unpacked; it seems to be truncated or damaged.");
    }
    return Optional.empty();
  }
}
