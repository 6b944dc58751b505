package org.hfg.transform.physical;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hfg.core.expression.Expression;
import org.hfg.core.physics.Branch;
import org.hfg.core.physics.DeviceLaw;
import org.hfg.core.source.Words;
import org.hfg.model.Law;
import org.hfg.model.NameReference;
import org.hfg.model.Part;
import org.hfg.transform.instance.Located;
import org.hfg.transform.net.Site;
import org.hfg.transform.problem.Mistake;
import org.hfg.transform.value.Evaluator;
import org.hfg.transform.value.Names;
import org.hfg.transform.value.Reading;
import org.hfg.transform.value.Value;

/** Reads the equation that an {@code Element} states, in its own two variables. */
record LawReader(Site site, Located located, PhysicalDomain domain) {
  private record OwnVariables(Map<String, Value> values) implements Names {
    @Override
    public Optional<Value> value(NameReference reference) {
      return Optional.ofNullable(values.get(String.join(".", reference.getSegments())));
    }

    @Override
    public List<String> candidates(NameReference unknown) {
      return List.copyOf(values.keySet());
    }

    @Override
    public String hint(NameReference unknown) {
      return "This law may use " + Words.names(values.keySet()) + ", 'time' and parameters.";
    }
  }

  DeviceLaw read(Branch branch) {
    Law law = onlyLaw((Part) located.element());
    Map<String, Value> own = new LinkedHashMap<>();
    own.put(domain.acrossName(), Value.of(new Expression.Read(branch.across()), domain.across()));
    own.put(
        domain.throughName(), Value.of(new Expression.Read(branch.through()), domain.through()));
    Evaluator evaluator = new Evaluator(site.context(), located.scope(), new OwnVariables(own));
    Value left = evaluator.evaluate(law.getLeft());
    Value right = evaluator.evaluate(law.getRight());
    site.context()
        .arithmetic()
        .common(
            left,
            right,
            "The two sides of the law of " + Words.quote(located.name()),
            law.getRight());
    site.horizon().requireInstants(left, site.problems());
    site.horizon().requireInstants(right, site.problems());
    String text = Reading.oneLine(site.trace().of(law)).replaceAll("^law ?| ?;$", "");
    DeviceLaw.Equation equation =
        new DeviceLaw.Equation(left.expression(), right.expression(), text);
    if (equation.residual().find(Expression.Read.class).isEmpty()) {
      throw Mistake.at(
          "no-variable",
          site.trace().of(law),
          "The law of "
              + Words.quote(located.name())
              + " must depend on "
              + Words.list(own.keySet().stream().map(Words::quote).toList(), "or")
              + ".");
    }
    return equation;
  }

  private Law onlyLaw(Part part) {
    String name = Words.quote(located.name());
    if (part.getValue() != null) {
      throw Mistake.at(
          "unexpected-value",
          site.trace().of(part.getValue()),
          name
              + " takes a law in place of a value, as in { law "
              + domain.throughName()
              + " = ...; }.");
    } else if (part.getLaws().isEmpty()) {
      throw Mistake.at(
          "missing-law",
          site.trace().name(part),
          name + " needs a law, as in { law " + domain.throughName() + " = ...; }.");
    } else if (part.getLaws().size() > 1) {
      throw Mistake.at(
          "unexpected-law",
          site.trace().of(part.getLaws().get(1)),
          name + " has one port, so it takes only one law.");
    }
    return part.getLaws().get(0);
  }
}
