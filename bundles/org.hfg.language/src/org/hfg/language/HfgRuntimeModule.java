package org.hfg.language;

/** Binds the language's own services in place of Xtext's defaults. */
public class HfgRuntimeModule extends AbstractHfgRuntimeModule {}
