package org.hfg.exchange.toolbox.write;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** The attributes that hold a program, by the element that they go on. */
final class Sheet {
  private final Map<Object, Map<String, String>> byElement = new IdentityHashMap<>();

  /** The element is the model, or a buffer, capability, net, state or transition of it. */
  Map<String, String> of(Object element) {
    return byElement.computeIfAbsent(element, key -> new LinkedHashMap<>());
  }
}
