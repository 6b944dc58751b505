package org.hfg.ui.editor;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.hfg.core.source.Limits;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.TextFile;

/** Tells Eclipse the encoding of a model, by the rules with which the command reads it. */
public final class ModelDescriber implements ITextContentDescriber {
  private static final Map<Charset, byte[]> MARKS =
      Map.of(
          StandardCharsets.UTF_8, IContentDescription.BOM_UTF_8,
          StandardCharsets.UTF_16LE, IContentDescription.BOM_UTF_16LE,
          StandardCharsets.UTF_16BE, IContentDescription.BOM_UTF_16BE);

  @Override
  public int describe(InputStream contents, IContentDescription description) throws IOException {
    if (description != null) {
      try {
        describe(TextFile.decode(contents.readNBytes(Limits.FILE_BYTES), Path.of("")), description);
      } catch (ModelException notText) {
        return INDETERMINATE;
      }
    }
    return VALID;
  }

  private static void describe(TextFile file, IContentDescription description) {
    String charset = file.charset().name();
    if (file.byteOrderMark() && MARKS.containsKey(file.charset())) {
      description.setProperty(IContentDescription.BYTE_ORDER_MARK, MARKS.get(file.charset()));
    } else {
      // Eclipse knows no mark for UTF-32, but Java has character sets that take one in.
      description.setProperty(
          IContentDescription.CHARSET, file.byteOrderMark() ? "X-" + charset + "-BOM" : charset);
    }
  }

  @Override
  public int describe(Reader contents, IContentDescription description) {
    return VALID;
  }

  @Override
  public QualifiedName[] getSupportedOptions() {
    return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
  }
}
