package org.hfg.language.scoping;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.Span;
import org.hfg.core.source.Words;
import org.hfg.language.syntax.Mention;
import org.hfg.language.syntax.ParsedFile;
import org.hfg.model.EngineeringSystem;
import org.hfg.model.HfgPackage;
import org.hfg.model.NamedElement;
import org.hfg.model.Operand;
import org.hfg.model.OperandDeclaration;

/** Finds the declarations of a file that clash with another, or that can be read in two ways. */
final class DeclarationCheck {
  private final Names names;
  private final ParsedFile file;
  private final List<Diagnostic> diagnostics = new ArrayList<>();

  DeclarationCheck(Names names, ParsedFile file) {
    this.names = names;
    this.file = file;
  }

  List<Diagnostic> run() {
    for (Mention mention : file.map().mentions()) {
      if (diagnostics.size() >= Linker.MOST_FAILURES) {
        break;
      } else if (mention.feature() == HfgPackage.Literals.NAMED_ELEMENT__NAME) {
        checkName((NamedElement) mention.owner(), mention.span());
      } else if (mention.feature() == HfgPackage.Literals.OPERAND__UNIT) {
        checkSharedUnit((Operand) mention.owner(), mention.span());
      }
    }
    return diagnostics;
  }

  private void checkName(NamedElement element, Span span) {
    Map<String, NamedElement> table = names.in(Names.ownerOf(element), Space.of(element));
    boolean system = element instanceof EngineeringSystem;
    NamedElement first = system ? table.values().iterator().next() : table.get(element.getName());
    if (first != element) {
      Span earlier = file.map().nameSpan(first);
      Diagnostic error =
          system
              ? Diagnostic.error(
                  "second-system",
                  span,
                  "A file holds at most one system, and "
                      + Words.quote(first.getName())
                      + " is on line "
                      + earlier.line()
                      + "; make "
                      + Words.quote(element.getName())
                      + " a block or move it to another file.")
              : Diagnostic.error(
                  "duplicate-name",
                  span,
                  "The name "
                      + Words.quote(element.getName())
                      + " is already taken by the "
                      + Kinds.noun(first)
                      + " on line "
                      + earlier.line()
                      + ".");
      diagnostics.add(error.withNote(earlier, "The first is declared here."));
    }
  }

  /** In {@code operand A, B [kg];} a reader may take the unit for that of both. */
  private void checkSharedUnit(Operand operand, Span unit) {
    List<Operand> line = ((OperandDeclaration) operand.eContainer()).getOperands();
    int last = line.size() - 1;
    if (last > 0
        && line.get(last) == operand
        && line.subList(0, last).stream().allMatch(other -> other.getUnit() == null)) {
      diagnostics.add(
          Diagnostic.warning(
              "unit-of-one-operand",
              unit,
              "The unit "
                  + unit.text()
                  + " belongs to "
                  + Words.quote(operand.getName())
                  + " alone, which leaves "
                  + Words.names(line.subList(0, last).stream().map(Operand::getName).toList())
                  + " counted; give each operand its own unit or its own line."));
    }
  }
}
