package org.hfg.language.ide;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.hfg.language.print.ModelPrinter;
import org.hfg.language.scoping.Kinds;
import org.hfg.language.scoping.PathResolver;
import org.hfg.language.syntax.Literals;
import org.hfg.language.syntax.Scanner;
import org.hfg.language.syntax.TokenKind;
import org.hfg.model.Block;
import org.hfg.model.Domain;
import org.hfg.model.DomainVariable;
import org.hfg.model.ElementType;
import org.hfg.model.Junction;
import org.hfg.model.NamedElement;
import org.hfg.model.Namespace;
import org.hfg.model.Operand;
import org.hfg.model.OperandNet;
import org.hfg.model.Parameter;
import org.hfg.model.Point;
import org.hfg.model.Port;
import org.hfg.model.Resource;
import org.hfg.model.query.Declarations;

/** Sums a declaration up in one line. */
public final class Signatures {
  private static final int LONGEST = 100;

  private Signatures() {}

  /** The declaration of an element without its body, such as {@code point top : Electrical}. */
  public static String of(EObject element) {
    String keyword =
        element instanceof Parameter
            ? "param"
            : element instanceof ElementType
                ? "element"
                : element instanceof DomainVariable
                    ? element.eContainingFeature().getName()
                    : Kinds.noun(element);
    String detail = detail(element);
    return element instanceof NamedElement named
        ? (keyword + " " + Literals.writeName(named.getName()) + " " + detail).strip()
        : head(element);
  }

  /** What follows an element's name in its declaration, up to the body. */
  public static String detail(EObject element) {
    if (element instanceof Point || element instanceof Port) {
      Domain domain = PathResolver.domains(element).get(0);
      return ": " + (domain == null ? "buffer" : Literals.writeName(domain.getName()));
    } else if (element instanceof Junction junction) {
      return ": " + junction.getDeclaration().getKind().getLiteral();
    } else if (element instanceof Operand operand) {
      return operand.getUnit() == null ? "" : "[" + operand.getUnit() + "]";
    } else if (element instanceof DomainVariable variable) {
      return "[" + variable.getUnit() + "]";
    } else if (element instanceof Block block) {
      List<String> ports =
          Declarations.of(block, Port.class).stream()
              .map(port -> Literals.writeName(port.getName()))
              .toList();
      return ports.isEmpty() ? "" : shortened("(" + String.join(", ", ports) + ")");
    } else if (element instanceof Namespace
        || element instanceof Resource
        || element instanceof OperandNet
        || !(element instanceof NamedElement)) {
      return "";
    }
    Scanner scanner = Scanner.compact(head(element));
    // The keyword, a space and the name.
    IntStream.range(0, 3).forEach(token -> scanner.next());
    return head(element).substring(scanner.end()).strip();
  }

  private static String head(EObject element) {
    Scanner scanner = Scanner.detailed(ModelPrinter.print(element));
    StringBuilder head = new StringBuilder();
    for (TokenKind kind = scanner.next();
        kind != TokenKind.END && head.length() <= LONGEST;
        kind = scanner.next()) {
      if (kind == TokenKind.SYMBOL
          && (scanner.symbol().equals("{") || scanner.symbol().equals(";"))) {
        break;
      }
      head.append(kind == TokenKind.SPACE ? " " : kind.isComment() ? "" : scanner.text());
    }
    return shortened(head.toString().strip());
  }

  private static String shortened(String text) {
    return text.codePointCount(0, text.length()) <= LONGEST
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST)) + "…";
  }
}
