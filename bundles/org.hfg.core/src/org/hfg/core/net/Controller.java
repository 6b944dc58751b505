package org.hfg.core.net;

import java.util.List;
import org.hfg.core.source.Span;

/** A decision maker, with the resources that it controls and the controllers that it speaks to. */
public record Controller(
    int index,
    String name,
    List<Resource> controlled,
    List<String> peers,
    String documentation,
    Span span) {}
