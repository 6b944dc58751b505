package org.hfg.design.view;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.hfg.design.edit.Pin;
import org.hfg.model.Block;
import org.hfg.model.Part;
import org.hfg.model.Port;

/** Reads the elements of a Sirius diagram through EMF alone, since the build has no Sirius. */
public final class Views {
  private static final Pattern PIN_MAPPING = Pattern.compile("pin(\\d)");

  private Views() {}

  /** The element of the model that a node or an edge shows. */
  public static EObject target(EObject view) {
    return (EObject) get(view, "target");
  }

  /** The pin that a node on the border of a part shows; nothing for any other node. */
  public static Optional<Pin> pin(EObject view) {
    Matcher name = PIN_MAPPING.matcher((String) get((EObject) get(view, "actualMapping"), "name"));
    if (name.matches()) {
      return Optional.of(new Pin((Part) target(view), Integer.parseInt(name.group(1))));
    } else if (target(view) instanceof Port port
        && target(view.eContainer()) instanceof Part part
        && part.getType() instanceof Block block) {
      return Optional.of(new Pin(part, Pin.ports(block).indexOf(port)));
    }
    return Optional.empty();
  }

  public static boolean isOnBorder(EObject view) {
    return view.eContainingFeature().getName().equals("ownedBorderedNodes");
  }

  public static void set(EObject object, String feature, Object value) {
    object.eSet(object.eClass().getEStructuralFeature(feature), value);
  }

  public static Object get(EObject object, String feature) {
    return object.eGet(object.eClass().getEStructuralFeature(feature));
  }
}
