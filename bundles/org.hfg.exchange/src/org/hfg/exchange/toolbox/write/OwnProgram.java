package org.hfg.exchange.toolbox.write;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.hfg.core.SystemModel;
import org.hfg.core.net.OperandNet;
import org.hfg.core.net.Place;
import org.hfg.core.net.Resource;
import org.hfg.core.net.Setting;
import org.hfg.core.study.Optimization;
import org.hfg.exchange.toolbox.OwnData;

/** A study in attributes of our own, which {@link OwnData} reads back. */
final class OwnProgram {
  private OwnProgram() {}

  static Sheet of(SystemModel model, Optimization study, Labels labels) {
    Sheet sheet = new Sheet();
    sheet.of(model).put(OwnData.PREFIX + "steps", Integer.toString(study.steps()));
    sheet.of(model).put(OwnData.PREFIX + "overrun", Boolean.toString(study.overrun()));
    model
        .net()
        .capabilities()
        .forEach(capability -> write(Figures.of(capability, study), "", sheet.of(capability)));
    Map<Resource, Integer> counts = new IdentityHashMap<>();
    for (Place place : model.net().places()) {
      if (place.role() == Place.Role.STORE) {
        Map<String, String> attributes = sheet.of(place.buffer());
        attributes.merge(OwnData.STORES, labels.of(place.operand()), (a, b) -> a + "," + b);
        write(
            Figures.of(place, study),
            "_" + counts.merge(place.buffer(), 1, Integer::sum),
            attributes);
      }
    }
    for (OperandNet net : model.operandNets()) {
      net.states().forEach(state -> write(Figures.of(state, study), "", sheet.of(state)));
      net.transitions().forEach(step -> write(Figures.of(step, study), "", sheet.of(step)));
    }
    return sheet;
  }

  private static void write(Figures figures, String suffix, Map<String, String> attributes) {
    for (Setting setting : Setting.values()) {
      String attribute = OwnData.PREFIX + setting.word() + suffix;
      if (figures.free().contains(setting)) {
        attributes.put(attribute, "free");
      } else if (figures.has(setting)) {
        attributes.put(
            attribute,
            Figures.isFlag(setting)
                ? "true"
                : Arrays.stream(figures.series(setting, 0))
                    .mapToObj(Figures::exact)
                    .collect(Collectors.joining(",")));
      }
    }
  }
}
