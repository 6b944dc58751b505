package org.hfg.transform;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.hfg.core.net.Setting;
import org.hfg.model.Block;
import org.hfg.model.Buffer;
import org.hfg.model.Capability;
import org.hfg.model.ElementType;
import org.hfg.model.Parameter;
import org.hfg.model.Part;
import org.hfg.model.PointDeclaration;
import org.hfg.model.Simulation;
import org.hfg.model.State;
import org.hfg.model.Store;
import org.hfg.model.Study;
import org.hfg.model.Transition;
import org.hfg.model.query.Declarations;
import org.hfg.transform.problem.Trace;

/** Which settings each kind of element takes, and what they mean there. */
final class SettingTable {
  private static final List<Term> CAPABILITY =
      List.of(
          term(
              Setting.DURATION,
              "The time from a start to its finish: a whole number of steps, or 'free'. Default: 0."),
          term(
              Setting.MIN,
              "The least starting rate, in the lead operand's unit per time. Default: 0."),
          term(
              Setting.MAX,
              "The greatest starting rate, in the lead operand's unit per time. Default: inf."),
          term(Setting.RATE, "Fixes the starting rate, in the lead operand's unit per time."),
          term(
              Setting.COST,
              "The cost of each unit of the lead operand, or of each firing if that has no unit."),
          term(Setting.QUADRATIC_COST, "The cost per time of the squared starting rate."),
          new Term("ramp", "How fast the starting rate may rise or fall, as a rate per time."),
          term(Setting.RAMP_UP, "How fast the starting rate may rise, as a rate per time."),
          term(Setting.RAMP_DOWN, "How fast the starting rate may fall, as a rate per time."),
          term(
              Setting.MAX_ACTIVE,
              "The most that may be in progress: firings, or an amount of the lead operand."),
          term(
              Setting.ACTIVE_COST,
              "The cost per time of each firing, or each unit of the lead operand, in progress."),
          term(Setting.INTEGER, "If true, a whole number of firings starts in each step."),
          term(
              Setting.MIN_ACTIVE,
              "The least that must be in progress after each step. Default: 0."),
          term(
              Setting.ACTIVE_QUADRATIC_COST,
              "The cost per time of the square of what is in progress."),
          term(Setting.INITIAL_ACTIVE, "What is in progress at the start, or 'free'. Default: 0."),
          term(
              Setting.INITIAL_REMAINING,
              "The time that what is in progress at the start still needs. Default: the duration."),
          term(Setting.FINAL_ACTIVE, "What is in progress at the end, or 'free'."),
          term(
              Setting.INITIAL_COST,
              "The cost, paid once, of each unit that is in progress at the start."),
          term(
              Setting.INITIAL_QUADRATIC_COST,
              "The cost, paid once, of the square of what is in progress at the start."),
          term(Setting.MIN_FINISH, "The least finishing rate."),
          term(Setting.MAX_FINISH, "The greatest finishing rate."),
          term(Setting.FINISH_COST, "The cost of each unit that finishes."),
          term(Setting.FINISH_QUADRATIC_COST, "The cost per time of the squared finishing rate."));
  private static final List<Term> STORE =
      List.of(
          term(
              Setting.INITIAL,
              "The stock at the start, in the operand's unit, or 'free'. Default: 0."),
          term(Setting.FINAL, "The stock at the end, in the operand's unit. Default: free."),
          term(
              Setting.CYCLIC,
              "If true, the stock ends where it starts, at a level that the solver picks."),
          term(Setting.MIN, "The least stock, in the operand's unit. Default: 0."),
          term(Setting.MAX, "The greatest stock, in the operand's unit. Default: inf."),
          term(Setting.COST, "The cost per time of each unit in stock."),
          term(Setting.QUADRATIC_COST, "The cost per time of the squared stock."),
          term(
              Setting.INTEGER,
              "If true, the stock is always a whole number of the operand's unit."),
          term(
              Setting.ENABLING,
              "If true, what a step takes must be there before that step's arrivals."),
          term(Setting.INITIAL_COST, "The cost, paid once, of each unit in stock at the start."),
          term(
              Setting.INITIAL_QUADRATIC_COST,
              "The cost, paid once, of the squared stock at the start."));
  private static final List<Term> POSITION =
      List.of(
          new Term("x", "The buffer's place on a map, from west to east."),
          new Term("y", "The buffer's place on a map, from south to north."));
  private static final List<Term> SIMULATION =
      List.of(
          new Term("duration", "The time of the last row."),
          new Term("step", "The time from one row to the next."),
          new Term(
              "method",
              "'euler' or 'backwardEuler'. Without it, the solver controls its own error."),
          new Term(
              "tolerance",
              "The error allowed in a column, as a share of its largest value. Default: 2e-4."));
  private static final List<Term> OPTIMIZATION =
      List.of(
          new Term("steps", "The number of steps."),
          new Term(
              "step",
              "The length of a step. If it is a plain number, so is all time in the model."),
          new Term("overrun", "If true, a firing may start too late to finish."),
          new Term("timeLimit", "The longest that the solver may take, such as 5 [min]."),
          new Term(
              "unsupported",
              "A text that says what the model lacks. With it, the study is refused."));
  private static final List<Term> POINT = physical("across");
  private static final List<Term> PART = physical("through");
  private static final List<Term> ACROSS_STORE = store("across");
  private static final List<Term> THROUGH_STORE = store("through");

  private SettingTable() {}

  private static Term term(Setting setting, String documentation) {
    return new Term(setting.word(), documentation);
  }

  private static List<Term> physical(String role) {
    return List.of(
        term(Setting.MIN, "The least value of the " + role + " variable in an optimization."),
        term(Setting.MAX, "The greatest value of the " + role + " variable in an optimization."),
        term(Setting.COST, "The cost per time of each unit of the " + role + " variable."),
        term(Setting.QUADRATIC_COST, "The cost per time of the squared " + role + " variable."));
  }

  private static List<Term> store(String role) {
    return Stream.concat(
            Stream.of(term(Setting.INITIAL, "The " + role + " variable at time zero. Default: 0.")),
            PART.stream())
        .toList();
  }

  static List<Term> of(EObject element) {
    if (element instanceof Capability || element instanceof Transition) {
      return CAPABILITY;
    } else if (element instanceof Store || element instanceof State) {
      return STORE;
    } else if (element instanceof Part part) {
      return ofPart(part);
    } else if (element instanceof PointDeclaration line) {
      return line.isGround() ? List.of() : POINT;
    } else if (element instanceof Study) {
      return element instanceof Simulation ? SIMULATION : OPTIMIZATION;
    }
    return element instanceof Buffer ? POSITION : List.of();
  }

  private static List<Term> ofPart(Part part) {
    if (part.getType() instanceof Block block) {
      return Declarations.of(block, Parameter.class).stream()
          .map(parameter -> new Term(parameter.getName(), Trace.documentation(parameter)))
          .toList();
    }
    if (!(part.getType() instanceof ElementType type)) {
      return PART;
    }
    return switch (type.getKind()) {
      case CAPACITANCE -> ACROSS_STORE;
      case INDUCTANCE, STIFFNESS -> THROUGH_STORE;
      default -> PART;
    };
  }
}
