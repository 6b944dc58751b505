package org.hfg.exchange.sysml.write;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Words;
import org.hfg.exchange.sysml.rules.Expansion;
import org.hfg.exchange.sysml.rules.Instance;
import org.hfg.exchange.sysml.syntax.Cursor;
import org.hfg.exchange.sysml.syntax.Reference;
import org.hfg.exchange.sysml.syntax.Token;
import org.hfg.exchange.sysml.tree.BrokenReferences;
import org.hfg.exchange.sysml.tree.Flag;
import org.hfg.exchange.sysml.tree.Inheritance;
import org.hfg.exchange.sysml.tree.Kind;
import org.hfg.exchange.sysml.tree.Node;
import org.hfg.exchange.sysml.tree.Role;
import org.hfg.model.Assignment;
import org.hfg.model.BaseUnit;
import org.hfg.model.Expression;
import org.hfg.model.HfgFactory;
import org.hfg.model.Member;
import org.hfg.model.Parameter;

/**
 * Imports the values of the library's attributes, and as parameters the attributes that they use.
 */
final class Values {
  private static final HfgFactory MAKE = HfgFactory.eINSTANCE;

  /** The library's attributes that are no settings of our language. */
  private static final Set<String> STRUCTURAL = Set.of("value", "unit", "weight", "record");

  private static final Map<String, String> RESULTS =
      Map.of("startRate", "start", "finishRate", "finish", "optimum", "objective");

  private static final Pattern NO_UNIT = Pattern.compile("[;{}]|/[/*]");

  private final Expansion model;
  private final Inheritance inheritance;
  private final Columns columns;
  private final UniqueNames parameterNames =
      new UniqueNames(List.of("time", "pi", "inf", "free", "true", "false"));
  private final Map<Instance, Parameter> parameters = new HashMap<>();
  private final List<Instance> wanted = new ArrayList<>();
  private final Set<String> baseUnits = new TreeSet<>();

  Values(Expansion model, Columns columns) {
    this.model = model;
    this.inheritance = model.inheritance();
    this.columns = columns;
  }

  /** The settings that an instance has, or inherits, for attributes of the library. */
  List<Assignment> settings(Instance owner) {
    List<Assignment> settings = new ArrayList<>();
    for (Node feature : inheritance.features(owner.node())) {
      Optional<String> word =
          feature.is(Flag.LIBRARY)
              ? Optional.empty()
              : inheritance.redefinitions(feature).stream()
                  .filter(node -> node.is(Flag.LIBRARY) && node.kind() == Kind.VALUE)
                  .map(Node::name)
                  .findFirst()
                  .filter(name -> !STRUCTURAL.contains(name) && !Domains.isDefining(name));
      word.flatMap(name -> formula(owner, name))
          .ifPresent(
              formula -> {
                Assignment setting = MAKE.createAssignment();
                setting.setName(word.get());
                setting.setValue(formula.whole());
                settings.add(setting);
              });
    }
    return settings;
  }

  /** The attribute that gives a value to the feature of this name. */
  Optional<Node> valued(Node owner, String name) {
    Optional<Node> feature = inheritance.feature(owner, name);
    Optional<Node> valued = feature.flatMap(inheritance::valued);
    valued.ifPresent(
        any -> inheritance.redefinitions(feature.get()).forEach(model.omissions()::used));
    return valued;
  }

  Optional<Formula> formula(Instance owner, String name) {
    return valued(owner.node(), name).map(node -> formula(node, owner));
  }

  /** The node's value, with its names looked up from the instance. */
  Formula formula(Node node, Instance context) {
    return new Formula(node.value(), node.span(), new Scope(node, context));
  }

  /** The condition of a constraint, or of its definition. */
  Optional<Formula> condition(Instance constraint) {
    model.omissions().used(constraint.node());
    return inheritance.lineage(constraint.node()).stream()
        .flatMap(general -> general.members().stream())
        .filter(member -> member.name().isEmpty() && !member.value().isEmpty())
        .findFirst()
        .map(node -> formula(node, constraint));
  }

  Optional<String> unit(Node owner, String name) {
    return valued(owner, name).map(node -> new Scope(node, null).unit(node.value()));
  }

  /** The base units and parameters that the values so far need. */
  List<Member> declarations() {
    for (int i = 0; i < wanted.size(); i++) {
      Instance attribute = wanted.get(i);
      parameters
          .get(attribute)
          .setValue(
              formula(inheritance.valued(attribute.node()).orElseThrow(), attribute.parent())
                  .whole());
    }
    model.file().contents().stream()
        .filter(node -> node.isUsage() && inheritance.isA(node, "BaseUnit"))
        .map(Values::symbol)
        .forEach(baseUnits::add);
    List<Member> members = new ArrayList<>();
    for (String name : baseUnits) {
      BaseUnit unit = MAKE.createBaseUnit();
      unit.setName(name);
      members.add(unit);
    }
    wanted.stream()
        .sorted(Comparator.comparingInt(attribute -> attribute.node().span().offset()))
        .map(parameters::get)
        .forEach(members::add);
    return members;
  }

  private static String symbol(Node unit) {
    return unit.shortName().isEmpty() || !unit.knownAs().isEmpty()
        ? unit.title()
        : unit.shortName();
  }

  private Parameter parameter(Instance attribute) {
    return parameters.computeIfAbsent(
        attribute,
        key -> {
          Parameter parameter = MAKE.createParameter();
          String prefix =
              attribute.parent() == null || attribute.parent() == model.root()
                  ? ""
                  : attribute.parent().path() + ".";
          List<Node> declarations = inheritance.redefinitions(attribute.node());
          parameter.setName(
              parameterNames.fresh(prefix + declarations.get(declarations.size() - 1).title()));
          Draft.document(parameter, inheritance.documentation(attribute.node()));
          declarations.forEach(model.omissions()::used);
          wanted.add(attribute);
          return parameter;
        });
  }

  /** The names that one value sees. */
  private final class Scope implements Formula.Vocabulary {
    private final Node user;
    private final Instance context;

    Scope(Node user, Instance context) {
      this.user = user;
      this.context = context;
    }

    @Override
    public Expression value(Reference name) {
      List<Node> path = model.names().path(user, name);
      if (path.isEmpty()
          && name.segments().size() == 1
          && Set.of("time", "pi", "inf", "free").contains(name.last())) {
        return Formula.name(name.segments());
      } else if (path.isEmpty()) {
        throw ModelException.wrongInput(
            new BrokenReferences(model.names()).explain(user, Role.REFERENCED, name));
      }
      Node last = path.get(path.size() - 1);
      if (last.is(Flag.EXTERNAL)
          || last.is(Flag.LIBRARY)
              && (last.owner().kind() == Kind.PACKAGE || last.owner().kind() == Kind.VALUE)) {
        return Formula.name(List.of(last.name()));
      }
      List<Instance> found = model.paths().resolve(context, path);
      if (found.size() != 1 || found.get(0).kind() != Kind.VALUE) {
        throw unusable(
            name,
            found.size() > 1
                ? "stands for " + found.size() + " copies"
                : "is not an attribute in the system");
      }
      Instance attribute = found.get(0);
      if (inheritance.valued(attribute.node()).isPresent()) {
        return Formula.name(List.of(parameter(attribute).getName()));
      } else if (inheritance.redefinitions(last).stream()
          .noneMatch(node -> node.is(Flag.LIBRARY))) {
        throw unusable(name, "has no value");
      }
      return variable(attribute.parent(), RESULTS.getOrDefault(last.name(), last.name()));
    }

    /** A law names its own part's variables, and a study its objective, without a prefix. */
    private Expression variable(Instance owner, String variable) {
      boolean own =
          owner.kind() == Kind.ANALYSIS
              || context != null && context.parent() == owner && model.isA(owner, "Element");
      return Formula.name(
          own
              ? List.of(variable)
              : Stream.concat(columns.of(owner).stream(), Stream.of(variable)).toList());
    }

    private ModelException unusable(Reference name, String cause) {
      return ModelException.wrongInput(
          "unusable-value",
          name.span(),
          Words.quote(String.join(".", name.segments()))
              + " "
              + cause
              + ", so it cannot be used in a value.");
    }

    @Override
    public Expression column(String heading) {
      return Formula.name(columns.heading(context, heading));
    }

    @Override
    public String function(Reference name) {
      List<Node> path = model.names().path(user, name);
      if (!path.isEmpty()
          && Stream.of(Flag.LIBRARY, Flag.EXTERNAL).noneMatch(path.get(path.size() - 1)::is)
          && path.get(path.size() - 1).is(Flag.DEFINITION)) {
        throw unusable(name, "is a calculation of the model's own");
      }
      return name.last().equals("ln") ? "log" : name.last();
    }

    @Override
    public String unit(List<Token> written) {
      StringBuilder text = new StringBuilder();
      Cursor tokens = new Cursor(written, user.span());
      while (!tokens.atEnd()) {
        Optional<String> symbol = tokens.reference().map(this::symbolOf);
        boolean bracket =
            symbol.isPresent()
                && symbol.get().matches(".*[*/^].*")
                && !(text.isEmpty() && tokens.atEnd());
        text.append(
            symbol
                .map(plain -> bracket ? "(" + plain + ")" : plain)
                .orElseGet(() -> UnitSymbols.of(tokens.next().text().replace("**", "^"))));
      }
      if (text.toString().isBlank() || NO_UNIT.matcher(text).find()) {
        throw ModelException.wrongInput(
            "unusable-value",
            user.span(),
            "This value has no unit where one belongs, such as kg or m/s.");
      }
      return text.toString();
    }

    private String symbolOf(Reference name) {
      Optional<Node> declared =
          model.names().path(user, name).stream()
              .skip(name.segments().size() - 1L)
              .filter(
                  node ->
                      node.kind() == Kind.VALUE
                          && !node.is(Flag.EXTERNAL)
                          && !node.is(Flag.LIBRARY))
              .findFirst();
      if (declared.isPresent() && inheritance.isA(declared.get(), "BaseUnit")) {
        baseUnits.add(symbol(declared.get()));
        return symbol(declared.get());
      }
      return UnitSymbols.of(declared.map(Values::symbol).orElse(name.last()));
    }
  }
}
