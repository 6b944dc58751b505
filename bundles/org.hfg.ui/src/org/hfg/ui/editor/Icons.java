package org.hfg.ui.editor;

import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;

/** The small pictures of the outline and of completion. */
final class Icons {
  private Icons() {}

  /** The picture for a kind of element, or for the lower-case name of a kind of proposal. */
  static Image of(String kind) {
    String name =
        switch (kind) {
          case "system", "block", "part type", "domain", "class" -> "block";
          case "part", "bond" -> "part";
          case "point", "ground", "port", "junction", "name" -> "point";
          case "operand", "net", "state", "store" -> "operand";
          case "process", "capability", "transition" -> "process";
          case "machine", "buffer", "transporter", "controller" -> "resource";
          case "simulation", "optimization" -> "study";
          case "import", "file" -> "model";
          case "keyword", "template" -> kind;
          default -> "value";
        };
    String path = "icons/editor/" + name + ".svg";
    ImageRegistry registry = JFaceResources.getImageRegistry();
    String key = "org.hfg.ui/" + path;
    if (registry.getDescriptor(key) == null) {
      registry.put(key, ResourceLocator.imageDescriptorFromBundle(Icons.class, path).orElseThrow());
    }
    return registry.get(key);
  }
}
