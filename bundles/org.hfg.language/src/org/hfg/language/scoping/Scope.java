package org.hfg.language.scoping;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.hfg.model.Block;
import org.hfg.model.ElementPath;
import org.hfg.model.NamedElement;
import org.hfg.model.Part;
import org.hfg.model.query.Declarations;

/**
 * Where one reference looks for its name.
 *
 * @param owner the file, block, system or net in which the search starts
 */
public record Scope(Names names, EObject owner, Target target) {
  /**
   * The scope of a reference, or nothing where that hangs on another reference that has failed. The
   * types of parts, and the earlier steps of a path, must be linked first.
   *
   * @param index which value of a list of references is meant
   */
  public static Optional<Scope> of(Names names, EObject element, EReference reference, int index) {
    Target target = Target.of(element, reference);
    EObject owner = Declarations.namespace(element);
    if (target == Target.STATE) {
      owner = element.eContainer().eContainer();
    } else if (target == Target.PORT) {
      owner = block((Part) element.eContainer());
    } else if (element instanceof ElementPath path) {
      int steps = target == Target.INSTANCE ? index : path.getInstances().size();
      owner = steps == 0 ? owner : block(path.getInstances().get(steps - 1));
    }
    return owner == null ? Optional.empty() : Optional.of(new Scope(names, owner, target));
  }

  private static Block block(Part part) {
    return part.getType() instanceof Block block ? block : null;
  }

  /** The element that a name means here, if it is of the right kind. */
  public Optional<NamedElement> find(String name) {
    return Optional.ofNullable(names.find(owner, target.space(), name)).filter(target::accepts);
  }

  /** All that the reference could name, the nearest first. */
  public List<NamedElement> candidates() {
    return names.visible(owner, target.space()).stream().filter(target::accepts).toList();
  }
}
