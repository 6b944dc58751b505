package org.hfg.language.resource;

import java.util.Optional;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.conversion.ValueConverterException;
import org.eclipse.xtext.nodemodel.INode;
import org.hfg.language.syntax.Literals;
import org.hfg.model.JunctionKind;

/** Lets Xtext's parser and serializer use the {@link Literals}. */
public class HfgValueConverters implements IValueConverterService {
  @Override
  public Object toValue(String text, String rule, INode node) {
    return switch (simpleName(rule)) {
      case "NUMBER" -> Literals.number(text);
      case "SERIES" -> Literals.series(text);
      case "STRING" -> Literals.string(text);
      case "UNIT" -> Literals.unit(text);
      case "JunctionKind" ->
          Optional.ofNullable(JunctionKind.get(text))
              .orElseThrow(() -> new ValueConverterException("A junction is 0 or 1.", node, null));
      default -> Literals.name(text);
    };
  }

  @Override
  public String toString(Object value, String rule) {
    return switch (simpleName(rule)) {
      case "NUMBER" -> Literals.writeNumber((Double) value);
      case "SERIES" -> Literals.writeSeries((double[]) value);
      case "STRING" -> Literals.writeString((String) value);
      case "UNIT" -> "[" + value + "]";
      case "JunctionKind" -> value.toString();
      case "PortDomain" -> value.equals("buffer") ? "'buffer'" : Literals.writeName((String) value);
      default -> Literals.writeName((String) value);
    };
  }

  private static String simpleName(String rule) {
    return rule.substring(rule.lastIndexOf('.') + 1);
  }
}
