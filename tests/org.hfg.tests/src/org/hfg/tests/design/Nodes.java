package org.hfg.tests.design;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hfg.design.edit.Pin;
import org.hfg.model.Block;
import org.hfg.model.HfgFactory;
import org.hfg.model.NamedElement;
import org.hfg.model.Part;
import org.hfg.model.query.Declarations;

/** Stands in for the nodes and edges of Sirius, with the few features that the services read. */
final class Nodes {
  private static final EClass VIEW = viewClass();

  private Nodes() {}

  private static EClass viewClass() {
    EClass type = EcoreFactory.eINSTANCE.createEClass();
    for (String name :
        List.of("target", "actualMapping", "sourceNode", "targetNode", "ownedBorderedNodes")) {
      EReference reference = EcoreFactory.eINSTANCE.createEReference();
      reference.setName(name);
      reference.setEType(EcorePackage.Literals.EOBJECT);
      reference.setContainment(name.startsWith("owned"));
      type.getEStructuralFeatures().add(reference);
    }
    EcoreFactory.eINSTANCE.createEPackage().getEClassifiers().add(type);
    return type;
  }

  /** A node that stands on the diagram itself. */
  static EObject of(EObject target) {
    return node(Declarations.namespace(target), target, "node");
  }

  static EObject pin(Part part, int index) {
    return part.getType() instanceof Block block
        ? node(part, Pin.ports(block).get(index), "instancePort")
        : node(part, part, "pin" + index);
  }

  /** The wire that starts at a pin. */
  static EObject wire(Part part, int index) {
    return with("sourceNode", pin(part, index));
  }

  static EObject edge(EObject source, EObject target) {
    EObject edge = with("sourceNode", of(source));
    edge.eSet(VIEW.getEStructuralFeature("targetNode"), of(target));
    return edge;
  }

  private static EObject node(EObject parent, EObject target, String mappingName) {
    NamedElement mapping = HfgFactory.eINSTANCE.createBlock();
    mapping.setName(mappingName);
    EObject node = with("target", target);
    node.eSet(VIEW.getEStructuralFeature("actualMapping"), mapping);
    with("target", parent).eSet(VIEW.getEStructuralFeature("ownedBorderedNodes"), node);
    return node;
  }

  private static EObject with(String feature, EObject value) {
    EObject view = EcoreUtil.create(VIEW);
    view.eSet(VIEW.getEStructuralFeature(feature), value);
    return view;
  }
}
