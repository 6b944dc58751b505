package org.hfg.design.view;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.hfg.design.document.Written;
import org.hfg.language.scoping.PathResolver;
import org.hfg.model.Capability;
import org.hfg.model.Connection;
import org.hfg.model.Domain;
import org.hfg.model.Model;
import org.hfg.model.NamedElement;
import org.hfg.model.Namespace;
import org.hfg.model.Operand;
import org.hfg.model.OperandNet;
import org.hfg.model.OperandTerm;
import org.hfg.model.Part;
import org.hfg.model.PortBinding;
import org.hfg.model.State;
import org.hfg.model.StateTerm;
import org.hfg.model.Terminal;
import org.hfg.model.TransformationProcess;
import org.hfg.model.Transition;
import org.hfg.model.query.Declarations;

/** The colour of an element, as 0xRRGGBB: that of its domain or its operand, if it has just one. */
public final class Colours {
  public static final int NEUTRAL = 0x55657a;

  private static final int[] SERIES = {
    0x1f6fb5, 0xd9730d, 0x23875a, 0x14909e, 0xb5486f, 0x7a55b8, 0x8c6239, 0x7d8a16
  };

  private Colours() {}

  public static int of(Written written) {
    List<? extends NamedElement> subjects =
        subjects(written.element()).filter(Objects::nonNull).distinct().toList();
    if (subjects.size() != 1) {
      return NEUTRAL;
    }
    NamedElement subject = subjects.get(0);
    Model root = written.model().root();
    int index =
        Stream.concat(Stream.of(root.getLibrary()), Declarations.withImports(root).stream())
            .flatMap(
                file ->
                    Stream.concat(Stream.of(file), Declarations.of(file, Namespace.class).stream()))
            .flatMap(namespace -> Declarations.of(namespace, subject.getClass()).stream())
            .map(NamedElement::getName)
            .distinct()
            .toList()
            .indexOf(subject.getName());
    return index < 0 ? NEUTRAL : SERIES[index % SERIES.length];
  }

  private static Stream<? extends NamedElement> subjects(EObject element) {
    if (element instanceof Domain || element instanceof Operand) {
      return Stream.of((NamedElement) element);
    } else if (element instanceof Connection connection) {
      return subjects(connection.getFrom());
    } else if (element instanceof PortBinding binding) {
      return subjects(binding.getTerminal());
    } else if (element instanceof Capability capability && capability.getProcess() != null) {
      TransformationProcess process = capability.getProcess();
      return Stream.concat(process.getOutputs().stream(), process.getInputs().stream())
          .limit(1)
          .map(OperandTerm::getOperand);
    } else if (element instanceof State
        || element instanceof StateTerm
        || element instanceof Transition
        || element instanceof OperandNet) {
      return subjects(element.eContainer());
    }
    return element instanceof Part || element instanceof Terminal
        ? PathResolver.domains(element).stream()
        : element.eCrossReferences().stream()
            .filter(target -> target instanceof Operand || target instanceof Domain)
            .map(NamedElement.class::cast);
  }
}
