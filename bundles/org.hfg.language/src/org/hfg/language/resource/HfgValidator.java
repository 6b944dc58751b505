package org.hfg.language.resource;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.hfg.language.LocalDiagnostics;
import org.hfg.language.ModelLoader;
import org.hfg.language.ParsedModel;
import org.hfg.language.SourceProvider;

/** Validates the text of a resource by translating it, which gives the messages of the command. */
public class HfgValidator implements IResourceValidator {
  @Override
  public List<Issue> validate(Resource resource, CheckMode mode, CancelIndicator cancel) {
    ParsedModel model = ModelLoader.load(((HfgResource) resource).source(), SourceProvider.DISK);
    return LocalDiagnostics.of(model, model.translate(Map.of()).diagnostics()).stream()
        .<Issue>map(each -> new ModelIssue(each, resource.getURI()))
        .toList();
  }
}
