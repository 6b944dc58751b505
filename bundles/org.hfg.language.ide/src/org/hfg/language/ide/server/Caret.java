package org.hfg.language.ide.server;

import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.hfg.language.ide.Document;

/** The place that a request asks about. */
record Caret(Document document, int offset) {
  static Caret of(Resource resource, TextDocumentPositionParams request) {
    Document document = (Document) resource;
    return new Caret(document, OpenText.offset(document.source(), request.getPosition()));
  }
}
