package org.hfg.transform.supply;

import java.util.List;
import org.hfg.core.net.OperandNet;
import org.hfg.model.Operand;
import org.hfg.transform.net.Site;
import org.hfg.transform.unit.CompoundUnit;

/** Puts the operands, resources, capabilities and operand nets of a model into its net. */
public final class Supply {
  private final List<OperandNet> operandNets;

  /** Takes the unit of time in which a rate is shown where the model writes none. */
  public Supply(Site site, CompoundUnit timeUnit) {
    Operands operands = new Operands(site);
    site.forEach(Operand.class, operands::of);
    SupplyVariables variables = new SupplyVariables(site);
    Capabilities capabilities =
        new Capabilities(site, operands, new Resources(site, operands, variables), variables);
    operandNets = new OperandNets(site, operands, capabilities, variables).all();
    variables.create(timeUnit);
  }

  public List<OperandNet> operandNets() {
    return operandNets;
  }
}
