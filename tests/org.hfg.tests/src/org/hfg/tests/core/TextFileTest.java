package org.hfg.tests.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.hfg.core.source.AtomicFile;
import org.hfg.core.source.Limits;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.TextFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files are decoded as they were saved, and encoded so again. */
class TextFileTest {
  private static final Path FILE = Path.of("model.hfg");
  private static final String TEXT = "param c = 10 [µF]; // café, 5 €\r\n";

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void readsAndWritesTheSameBytes(String charset, boolean marked) {
    byte[] bytes = ((marked ? "\uFEFF" : "") + TEXT).getBytes(Charset.forName(charset));

    TextFile file = TextFile.decode(bytes, FILE);

    assertEquals(TEXT, file.text());
    assertArrayEquals(bytes, file.bytes());
  }

  @Test
  void refusesWhatIsNoText() {
    byte[] archive = {'P', 'K', 3, 4, 20, 0, 0, 0, 8, 0, (byte) 0x81, 7, 9};

    ModelException refusal =
        assertThrows(ModelException.class, () -> TextFile.decode(archive, FILE));

    assertEquals("not-text", refusal.diagnostics().get(0).code());
  }

  @Test
  void refusesAFilePastTheLimitWithoutReadingIt(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("huge.hfg");
    try (FileChannel sparse =
        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      sparse.write(ByteBuffer.allocate(1), Limits.FILE_BYTES);
    }

    assertEquals(
        "file-too-large",
        assertThrows(ModelException.class, () -> TextFile.read(file)).diagnostics().get(0).code());
  }

  @Test
  void aWriteThatFailsLeavesTheFileAsItWas(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("model.hfg"), "before");

    ModelException refusal =
        assertThrows(
            ModelException.class,
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      out.append("half").flush();
                      throw new IOException("No space left on device");
                    }));

    assertEquals(
        "This cannot be written: no space left on device.", refusal.diagnostics().get(0).message());
    assertEquals("before", Files.readString(file));
    assertArrayEquals(new String[] {"model.hfg"}, folder.toFile().list());
  }
}
