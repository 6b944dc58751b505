package org.hfg.exchange.toolbox.write;

import java.util.Optional;
import org.hfg.core.net.Operand;
import org.hfg.core.net.OperandNet;

/** An operand of the file. One that is made only to hold a net is no operand of the model. */
record Host(String name, Optional<Operand> operand, Optional<OperandNet> net) {}
