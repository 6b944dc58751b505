package org.hfg.language.resource;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.CancelIndicator;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.SourceText;
import org.hfg.core.source.TextFile;
import org.hfg.language.StandardLibrary;
import org.hfg.language.syntax.Documentation;
import org.hfg.language.syntax.ParsedFile;
import org.hfg.language.syntax.Tokens;
import org.hfg.model.Element;
import org.hfg.model.Import;
import org.hfg.model.Model;

/** A model as an EMF resource, for tools that load models through a resource set. */
public class HfgResource extends LazyLinkingResource {
  /** A syntax error in EMF's terms. */
  private record SyntaxError(String getMessage, String getLocation, int getLine, int getColumn)
      implements Resource.Diagnostic {}

  private TextFile stored = new TextFile("", StandardCharsets.UTF_8, false);

  /** The text that was last parsed. */
  public SourceText source() {
    return new SourceText(path(), getParseResult().getRootNode().getText());
  }

  private Path path() {
    URI resolved = CommonPlugin.resolve(getURI());
    return Path.of(
        resolved.isFile()
            ? resolved.toFileString()
            : URI.decode(String.valueOf(resolved.lastSegment())));
  }

  @Override
  protected Reader createReader(InputStream in) throws IOException {
    try {
      stored = TextFile.decode(in.readAllBytes(), path());
      return new StringReader(stored.text());
    } catch (ModelException notText) {
      throw new IOException(notText.getMessage(), notText);
    }
  }

  @Override
  public void doSave(OutputStream out, Map<?, ?> options) throws IOException {
    out.write(stored.withText(getSerializer().serialize(getContents().get(0))).bytes());
  }

  /** Refuses a text with syntax errors, of which saving would keep only the part that parsed. */
  @Override
  public void save(Map<?, ?> options) throws IOException {
    if (getParseResult() != null && getParseResult().hasSyntaxErrors()) {
      throw new IOException(
          "The model cannot be saved until the syntax errors in its text are mended.");
    }
    // The buffer keeps the file whole if the model cannot be serialized.
    Map<Object, Object> buffered = new HashMap<>(options == null ? Map.of() : options);
    buffered.put(OPTION_SAVE_ONLY_IF_CHANGED, OPTION_SAVE_ONLY_IF_CHANGED_MEMORY_BUFFER);
    super.save(buffered);
  }

  @Override
  protected void addSyntaxErrors() {
    if (getParseResult().hasSyntaxErrors()) {
      ParsedFile.of(source())
          .syntaxErrors()
          .forEach(
              error ->
                  getErrors()
                      .add(
                          new SyntaxError(
                              error.message(),
                              getURI().toString(),
                              error.span().line(),
                              error.span().column())));
    }
  }

  @Override
  protected void doLinking() {
    super.doLinking();
    if (getParseResult().getRootASTElement() instanceof Model model) {
      model.setLibrary(StandardLibrary.file().root());
      model.getImports().forEach(this::load);
      document(model);
      // A reference that is still lazy would not follow its target through a rename.
      resolveLazyCrossReferences(CancelIndicator.NullImpl);
    }
  }

  /** An import that fails stays unset, and the validator says why. */
  private void load(Import line) {
    if (line.getPath() == null || getResourceSet() == null || getURI().isRelative()) {
      return;
    }
    URI target = URI.createFileURI(line.getPath().replace('\\', '/')).resolve(getURI());
    if (getResourceSet().getURIConverter().exists(target, null)) {
      getResourceSet().getResource(target, true).getContents().stream()
          .filter(Model.class::isInstance)
          .findFirst()
          .ifPresent(root -> line.setModel((Model) root));
    }
  }

  private void document(Model model) {
    Tokens tokens = Tokens.of(source());
    model
        .eAllContents()
        .forEachRemaining(
            element -> {
              ICompositeNode node =
                  element instanceof Element ? NodeModelUtils.getNode(element) : null;
              if (node != null) {
                Documentation.attach(element, tokens.documentationAt(node.getOffset()));
              }
            });
  }
}
