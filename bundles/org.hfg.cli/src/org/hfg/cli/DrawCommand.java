package org.hfg.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hfg.api.Status;
import org.hfg.core.SystemModel;
import org.hfg.core.source.AtomicFile;
import org.hfg.core.source.Words;
import org.hfg.report.diagram.Diagrams;
import org.hfg.report.diagram.View;
import org.hfg.report.drawing.Svg;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The verb {@code draw}. */
@Command(
    description = "Draw one diagram as SVG.",
    footer = "  hfg draw motor.hfg --view bond-graph --out motor.svg")
final class DrawCommand extends Verb {
  @Mixin private ModelArgument model;

  @Option(
      names = "--view",
      paramLabel = "VIEW",
      defaultValue = "blocks",
      description = "blocks (the default), net, operand-nets, linear-graph or bond-graph.")
  private String view;

  @Option(
      names = "--out",
      paramLabel = "FILE.svg",
      required = true,
      description = "The file to write.")
  private Path out;

  @Override
  Status run(Terminal terminal) {
    View chosen = view();
    if (!out.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
      throw wrongCall("A diagram is written as SVG, so the name after --out must end in '.svg'.");
    }
    SystemModel system = model.system(terminal);
    AtomicFile.write(out, writer -> writer.write(Svg.of(Diagrams.draw(system, chosen))));
    terminal.out().println("Diagram: " + out);
    return Status.DONE;
  }

  private View view() {
    Map<String, View> views = new LinkedHashMap<>();
    for (View each : View.values()) {
      views.put(each.word(), each);
    }
    if (!views.containsKey(view)) {
      throw wrongCall(
          "There is no view "
              + Words.quote(view)
              + "; choose "
              + Words.list(List.copyOf(views.keySet()), "or")
              + ".");
    }
    return views.get(view);
  }
}
