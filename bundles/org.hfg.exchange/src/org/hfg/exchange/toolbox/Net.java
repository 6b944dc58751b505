package org.hfg.exchange.toolbox;

import java.util.List;
import java.util.Map;
import org.hfg.model.OperandNet;
import org.hfg.model.State;
import org.hfg.model.Transition;

/**
 * An operand net or a service, with the elements that it comes from.
 *
 * @param entry the element that has its flags
 */
record Net(
    Entry entry, String name, OperandNet net, Map<State, Entry> states, List<Net.Step> steps) {
  /**
   * A transition.
   *
   * @param links the weight of each capability that it is linked to
   * @param strays the links that name nothing
   */
  record Step(Entry entry, Transition transition, Map<Deed, Double> links, List<String> strays) {}
}
