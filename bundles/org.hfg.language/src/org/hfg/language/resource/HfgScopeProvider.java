package org.hfg.language.resource;

import com.google.inject.Inject;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.impl.AbstractScope;
import org.eclipse.xtext.util.IResourceScopeCache;
import org.hfg.language.scoping.Names;
import org.hfg.language.scoping.Scope;
import org.hfg.model.ElementPath;
import org.hfg.model.NamedElement;
import org.hfg.model.Part;

/** Shows each {@link Scope} to Xtext's linker and serializer, over name maps that are cached. */
public class HfgScopeProvider implements IScopeProvider {
  @Inject private IResourceScopeCache cache;

  @Override
  public IScope getScope(EObject context, EReference reference) {
    Names names = cache.get(Names.class, context.eResource(), Names::new);
    return Scope.of(names, context, reference, linkedSteps(context))
        .<IScope>map(NamedScope::new)
        .orElse(IScope.NULLSCOPE);
  }

  /** Xtext does not say which step of a path it is linking; they are linked from the first. */
  private static int linkedSteps(EObject context) {
    return context instanceof ElementPath path
        ? (int)
            ((InternalEList<Part>) path.getInstances())
                .basicList().stream().takeWhile(part -> !part.eIsProxy()).count()
        : 0;
  }

  /** A name may hold dots, which Xtext takes for the separators of a qualified name. */
  private static final class NamedScope extends AbstractScope {
    private final Scope scope;

    NamedScope(Scope scope) {
      super(IScope.NULLSCOPE, false);
      this.scope = scope;
    }

    private static IEObjectDescription describe(NamedElement element) {
      return EObjectDescription.create(QualifiedName.create(element.getName()), element);
    }

    @Override
    protected Iterable<IEObjectDescription> getAllLocalElements() {
      return scope.candidates().stream().map(NamedScope::describe).toList();
    }

    @Override
    protected Iterable<IEObjectDescription> getLocalElementsByName(QualifiedName name) {
      return scope.find(name.toString()).map(NamedScope::describe).stream().toList();
    }

    @Override
    protected Iterable<IEObjectDescription> getLocalElementsByEObject(EObject target, URI uri) {
      return List.of(describe((NamedElement) target));
    }
  }
}
