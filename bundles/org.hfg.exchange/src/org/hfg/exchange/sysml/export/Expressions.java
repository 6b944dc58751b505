package org.hfg.exchange.sysml.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.hfg.exchange.sysml.syntax.Keywords;
import org.hfg.model.Block;
import org.hfg.model.Call;
import org.hfg.model.Comparison;
import org.hfg.model.Configurable;
import org.hfg.model.Expression;
import org.hfg.model.Junction;
import org.hfg.model.Law;
import org.hfg.model.NameReference;
import org.hfg.model.NamedElement;
import org.hfg.model.Namespace;
import org.hfg.model.Negation;
import org.hfg.model.NumberLiteral;
import org.hfg.model.NumberSeries;
import org.hfg.model.Operation;
import org.hfg.model.Parameter;
import org.hfg.model.Part;
import org.hfg.model.Point;
import org.hfg.model.StringLiteral;
import org.hfg.model.UnitExpression;
import org.hfg.model.query.Declarations;

/** Writes our expressions in SysML v2. */
final class Expressions {
  private static final Set<String> STANDARD_VARIABLES =
      Keywords.words(
          "voltage current velocity force speed torque pressure flow temperature heatFlow");

  private final Inventory inventory;
  private final Naming naming;
  private final Units units;
  private final Map<List<Object>, Map<String, NamedElement>> members = new HashMap<>();
  private final Function<StringLiteral, String> dataPaths;

  Expressions(
      Inventory inventory, Naming naming, Units units, Function<StringLiteral, String> dataPaths) {
    this.inventory = inventory;
    this.naming = naming;
    this.units = units;
    this.dataPaths = dataPaths;
  }

  /** Adds an element's settings to its body. */
  Text settings(Text body, Configurable element) {
    element
        .getSettings()
        .forEach(setting -> body.set(setting.getName(), write(setting.getValue())));
    return body;
  }

  String comparison(Comparison comparison) {
    String sign =
        switch (comparison.getRelation()) {
          case EQUAL -> " == ";
          case AT_MOST -> " <= ";
          case AT_LEAST -> " >= ";
        };
    return write(comparison.getLeft()) + sign + write(comparison.getRight());
  }

  String sequence(List<? extends Expression> values) {
    return values.size() == 1 ? write(values.get(0)) : list(values.stream().map(this::write));
  }

  static String list(Stream<String> items) {
    return items.collect(Collectors.joining(", ", "(", ")"));
  }

  String write(Expression expression) {
    if (expression instanceof NumberLiteral number) {
      return number(number.getValue());
    } else if (expression instanceof NumberSeries series) {
      return naming.library("series")
          + "("
          + list(DoubleStream.of(series.getValues()).mapToObj(this::number))
          + ")";
    } else if (expression instanceof StringLiteral string) {
      return Text.string(string.getValue());
    } else if (expression instanceof NameReference name) {
      return name(name);
    } else if (expression instanceof Call call) {
      return call(call);
    } else if (expression instanceof UnitExpression measured) {
      return atom(measured.getValue()) + " [" + units.write(measured.getUnit()) + "]";
    } else if (expression instanceof Negation negation) {
      return "-" + atom(negation.getOperand());
    }
    return operation((Operation) expression);
  }

  private String number(double value) {
    if (Double.isInfinite(value)) {
      return (value < 0 ? "-" : "") + naming.library("inf");
    }
    return Double.toString(value).replaceFirst("\\.0(?=$|E)", "").replace('E', 'e');
  }

  private String atom(Expression expression) {
    return expression instanceof Operation || expression instanceof Negation
        ? "(" + write(expression) + ")"
        : write(expression);
  }

  private String operation(Operation operation) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < operation.getOperands().size(); i++) {
      Expression operand = operation.getOperands().get(i);
      text.append(i == 0 ? "" : " " + operation.getOperators().get(i - 1).getLiteral() + " ");
      text.append(
          operand instanceof Operation inner && rank(inner) > rank(operation)
              ? write(operand)
              : atom(operand));
    }
    return text.toString();
  }

  private static int rank(Operation operation) {
    return switch (operation.getOperators().get(0)) {
      case ADD, SUBTRACT -> 0;
      case MULTIPLY, DIVIDE -> 1;
      case POWER -> 2;
    };
  }

  /** The library's {@code min} and {@code max} take two values, so more are nested. */
  private String call(Call call) {
    String function = naming.library(call.getFunction());
    List<String> arguments =
        new ArrayList<>(call.getArguments().stream().map(this::write).toList());
    if (call.getFunction().equals("csv")
        && call.getArguments().get(0) instanceof StringLiteral file) {
      arguments.set(0, Text.string(dataPaths.apply(file)));
    } else if (call.getFunction().equals("series")) {
      return function + "(" + list(arguments.stream()) + ")";
    } else if (arguments.size() > 2) {
      return arguments.stream()
          .reduce((left, right) -> function + "(" + left + ", " + right + ")")
          .orElseThrow();
    }
    return function + list(arguments.stream());
  }

  private String name(NameReference name) {
    List<String> path = name.getSegments();
    Namespace scope = Optional.ofNullable(Declarations.namespace(name)).orElse(inventory.system());
    String last = path.get(path.size() - 1);
    if (path.size() == 1
        && STANDARD_VARIABLES.contains(last)
        && isInLaw(name)
        && parameter(scope, path).isEmpty()) {
      return Text.name(last);
    }
    return parameter(scope, path)
        .or(() -> variable(scope, path))
        .orElseGet(
            () ->
                switch (String.join(".", path)) {
                  case "true", "false" -> last;
                  case "time", "pi", "inf", "free" -> naming.library(last);
                  case "euler", "backwardEuler" -> naming.library("Method") + "::" + last;
                  case "objective" -> "optimum";
                  default ->
                      naming.library("column") + "(" + Text.string(String.join(".", path)) + ")";
                });
  }

  private static boolean isInLaw(EObject expression) {
    return Stream.iterate(expression, Objects::nonNull, EObject::eContainer)
        .anyMatch(Law.class::isInstance);
  }

  private Optional<String> parameter(Namespace scope, List<String> path) {
    Stream<Namespace> visible =
        path.size() > 1
            ? Stream.of(scope)
            : Stream.concat(
                Stream.of(scope), Declarations.withImports(Declarations.file(scope)).stream());
    return visible
        .flatMap(namespace -> chain(namespace, path, Parameter.class).stream())
        .findFirst()
        .map(this::feature);
  }

  /** A standard variable of a part, a point or a junction is a feature; any other is a column. */
  private Optional<String> variable(Namespace scope, List<String> path) {
    String last = path.get(path.size() - 1);
    if (path.size() < 2 || !STANDARD_VARIABLES.contains(last)) {
      return Optional.empty();
    }
    return Stream.of(Part.class, Point.class, Junction.class)
        .flatMap(kind -> chain(scope, path.subList(0, path.size() - 1), kind).stream())
        .filter(chain -> hasStandardVariables(chain.get(chain.size() - 1)))
        .findFirst()
        .map(chain -> feature(chain) + "." + Text.name(last));
  }

  private boolean hasStandardVariables(NamedElement element) {
    if (element instanceof Point point) {
      return !point.getDeclaration().isGround()
          && inventory.isStandard(point.getDeclaration().getDomain());
    }
    return !(element instanceof Part part) || inventory.isStandard(part.getType());
  }

  private Optional<List<NamedElement>> chain(
      Namespace scope, List<String> path, Class<? extends NamedElement> kind) {
    List<NamedElement> chain = new ArrayList<>();
    Namespace current = scope;
    for (int i = 0; i < path.size() && current != null; i++) {
      String segment = path.get(i);
      Class<? extends NamedElement> wanted = i == path.size() - 1 ? kind : Part.class;
      NamedElement found =
          members
              .computeIfAbsent(
                  List.of(current, wanted), key -> byName((Namespace) key.get(0), wanted))
              .get(segment);
      Stream.ofNullable(found).forEach(chain::add);
      current = found instanceof Part part && part.getType() instanceof Block block ? block : null;
    }
    return Optional.of(chain).filter(all -> all.size() == path.size());
  }

  private static Map<String, NamedElement> byName(
      Namespace namespace, Class<? extends NamedElement> kind) {
    return Declarations.of(namespace, kind).stream()
        .collect(Collectors.toMap(NamedElement::getName, member -> member));
  }

  /** A chain of features, as it is written inside any element. */
  String feature(List<? extends NamedElement> chain) {
    return Stream.concat(
            Stream.of(naming.reference(chain.get(0))), chain.stream().skip(1).map(naming::of))
        .collect(Collectors.joining("."));
  }
}
