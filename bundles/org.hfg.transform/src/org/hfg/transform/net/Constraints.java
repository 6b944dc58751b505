package org.hfg.transform.net;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hfg.core.VariableTable;
import org.hfg.core.expression.Expression;
import org.hfg.core.expression.LinearForm;
import org.hfg.core.expression.Operator;
import org.hfg.core.expression.Relation;
import org.hfg.core.expression.Variable;
import org.hfg.core.net.Constraint;
import org.hfg.core.source.Span;
import org.hfg.core.source.Words;
import org.hfg.model.NameReference;
import org.hfg.model.Port;
import org.hfg.transform.instance.Scope;
import org.hfg.transform.problem.Mistake;
import org.hfg.transform.unit.CompoundUnit;
import org.hfg.transform.value.Evaluator;
import org.hfg.transform.value.Names;
import org.hfg.transform.value.Reading;
import org.hfg.transform.value.References;
import org.hfg.transform.value.Value;

/** Reads the user's constraints into linear forms, in SI. */
public final class Constraints {
  private Constraints() {}

  private record Variables(VariableNames names) implements Names {
    @Override
    public Optional<Value> value(NameReference reference) {
      return names
          .find(reference)
          .map(
              variable -> {
                if (variable.kind() == Variable.Kind.PRICE
                    || variable.kind() == Variable.Kind.STATE_PRICE) {
                  throw Mistake.at(
                      "price-in-constraint",
                      names.site().trace().of(reference),
                      Words.quote(variable.name())
                          + " is only known once the program is solved, so a constraint cannot use it.");
                }
                return Value.ofNet(new Expression.Read(variable), variable, names.unit(variable));
              });
    }

    @Override
    public List<String> candidates(NameReference unknown) {
      return names.candidates(unknown);
    }

    @Override
    public String hint(NameReference unknown) {
      return names.hint(unknown);
    }
  }

  static List<Constraint> read(Site site, VariableTable table) {
    List<Constraint> constraints = new ArrayList<>();
    boolean isComplete = site.problems().isSound();
    site.forEach(
        org.hfg.model.Constraint.class,
        (scope, constraint) -> {
          if (site.isSystem() || staysInside(constraint, scope)) {
            read(site, new VariableNames(site, table, scope, isComplete), constraint)
                .ifPresent(constraints::add);
          }
        });
    return List.copyOf(constraints);
  }

  /** Whether a constraint of a lone block names nothing that only the system around it knows. */
  private static boolean staysInside(org.hfg.model.Constraint constraint, Scope scope) {
    return References.in(constraint).stream()
        .map(NameReference::getSegments)
        .filter(path -> path.size() > 1)
        .allMatch(
            path ->
                scope
                    .contents()
                    .element(path.get(0))
                    .filter(
                        element ->
                            !(element instanceof Port port && port.getDeclaration().isBuffer()))
                    .isPresent());
  }

  /** The constraint, or nothing if an infinite limit makes it always hold. */
  private static Optional<Constraint> read(
      Site site, VariableNames names, org.hfg.model.Constraint constraint) {
    String name = names.scope().path(constraint.getName());
    String subject = "The constraint " + Words.quote(name);
    Evaluator evaluator = new Evaluator(site.context(), names.scope(), new Variables(names));
    Reading left = evaluator.read(constraint.getLeft(), "The left side of " + Words.quote(name));
    Reading right = evaluator.read(constraint.getRight(), "The right side of " + Words.quote(name));
    CompoundUnit unit =
        site.context()
            .arithmetic()
            .common(
                left.value(),
                right.value(),
                "The two sides of " + Words.quote(name),
                constraint.getRight());
    site.levels().compare(left, right);
    site.horizon().requireSteps(left.value());
    site.horizon().requireSteps(right.value());
    Span span = site.trace().name(constraint);
    LinearForm form =
        LinearForm.of(Operator.MINUS.of(left.value().expression(), right.value().expression()))
            .orElseThrow(
                () ->
                    Mistake.at(
                        "not-linear",
                        span,
                        subject
                            + " is not linear. Its variables may only be added, and multiplied or divided by known values."));
    Relation relation = Evaluator.relation(constraint);
    if (form.constant() instanceof Expression.Constant constant
        && relation != Relation.EQUAL
        && constant.value()
            == (relation == Relation.AT_MOST
                ? Double.NEGATIVE_INFINITY
                : Double.POSITIVE_INFINITY)) {
      return Optional.empty();
    } else if (form.coefficients().isEmpty()) {
      return withoutVariables(form, relation, subject, span);
    }
    Stream.concat(Stream.of(form.constant()), form.coefficients().values().stream())
        .forEach(
            factor ->
                site.horizon()
                    .require(
                        new Reading(
                            Value.of(factor, CompoundUnit.PLAIN),
                            constraint.getLeft(),
                            "Each factor in " + Words.quote(name),
                            constraint,
                            site.context()),
                        Double::isFinite,
                        "not-finite",
                        "must be finite"));
    return Optional.of(new Constraint(name, form, relation, unit.unit(), span));
  }

  /** A parameter of zero may switch all variables off, which is sound if what is left is true. */
  private static Optional<Constraint> withoutVariables(
      LinearForm form, Relation relation, String subject, Span span) {
    if (form.constant() instanceof Expression.Constant constant
        && (constant.value() == 0
            || relation == (constant.value() < 0 ? Relation.AT_MOST : Relation.AT_LEAST))) {
      return Optional.empty();
    }
    throw Mistake.at(
        "no-variable", span, subject + " depends on no variable, so no solution can make it hold.");
  }
}
