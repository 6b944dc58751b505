package org.hfg.model.query;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.hfg.model.EngineeringSystem;
import org.hfg.model.Import;
import org.hfg.model.JunctionDeclaration;
import org.hfg.model.Member;
import org.hfg.model.Model;
import org.hfg.model.Namespace;
import org.hfg.model.OperandDeclaration;
import org.hfg.model.PointDeclaration;
import org.hfg.model.PortDeclaration;

/** Finds what a file, a block or a system declares. */
public final class Declarations {
  private Declarations() {}

  /** The declarations of one type in written order, those that share a line included. */
  public static <T> List<T> of(Namespace namespace, Class<T> type) {
    List<T> found = new ArrayList<>();
    for (Member member : namespace.getMembers()) {
      if (type.isInstance(member)) {
        found.add(type.cast(member));
      }
      for (EObject element : grouped(member)) {
        if (type.isInstance(element)) {
          found.add(type.cast(element));
        }
      }
    }
    return found;
  }

  /** The points, ports, junctions or operands of a line, and nothing for any other member. */
  public static List<? extends EObject> grouped(EObject member) {
    if (member instanceof PointDeclaration line) {
      return line.getPoints();
    } else if (member instanceof PortDeclaration line) {
      return line.getPorts();
    } else if (member instanceof JunctionDeclaration line) {
      return line.getJunctions();
    } else if (member instanceof OperandDeclaration line) {
      return line.getOperands();
    }
    return List.of();
  }

  /** The system of a file, if it has one. */
  public static Optional<EngineeringSystem> system(Model file) {
    return of(file, EngineeringSystem.class).stream().findFirst();
  }

  /** The innermost file, block or system that is or holds an element, or null if none does. */
  public static Namespace namespace(EObject element) {
    EObject current = element;
    while (current != null && !(current instanceof Namespace)) {
      current = current.eContainer();
    }
    return (Namespace) current;
  }

  /** The file that holds an element, or null if none does. */
  public static Model file(EObject element) {
    EObject current = element;
    while (current != null && !(current instanceof Model)) {
      current = current.eContainer();
    }
    return (Model) current;
  }

  /** A file and then all that it imports, nearest first and each once, without the library. */
  public static List<Model> withImports(Model file) {
    List<Model> files = new ArrayList<>(List.of(file));
    Set<Model> seen = new HashSet<>(files);
    for (int i = 0; i < files.size(); i++) {
      for (Import line : files.get(i).getImports()) {
        if (line.getModel() != null && seen.add(line.getModel())) {
          files.add(line.getModel());
        }
      }
    }
    return files;
  }
}
