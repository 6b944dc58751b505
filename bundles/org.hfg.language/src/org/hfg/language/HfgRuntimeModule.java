package org.hfg.language;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.validation.IResourceValidator;
import org.hfg.language.resource.HfgFormatter;
import org.hfg.language.resource.HfgResource;
import org.hfg.language.resource.HfgScopeProvider;
import org.hfg.language.resource.HfgValidator;
import org.hfg.language.resource.HfgValueConverters;
import org.hfg.language.resource.ScanningParser;

/** Binds the language's own services in place of Xtext's defaults. */
public class HfgRuntimeModule extends AbstractHfgRuntimeModule {
  @Override
  public Class<? extends IParser> bindIParser() {
    return ScanningParser.class;
  }

  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return HfgValueConverters.class;
  }

  @Override
  public Class<? extends XtextResource> bindXtextResource() {
    return HfgResource.class;
  }

  @Override
  public Class<? extends IScopeProvider> bindIScopeProvider() {
    return HfgScopeProvider.class;
  }

  public Class<? extends IResourceValidator> bindIResourceValidator() {
    return HfgValidator.class;
  }

  public Class<? extends IFormatter2> bindIFormatter2() {
    return HfgFormatter.class;
  }
}
