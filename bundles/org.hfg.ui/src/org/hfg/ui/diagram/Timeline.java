package org.hfg.ui.diagram;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.hfg.core.result.StudyResult;
import org.hfg.core.study.Study;
import org.hfg.core.unit.Unit;
import org.hfg.report.plot.TimeUnits;
import org.hfg.ui.run.CaseValues;
import org.hfg.ui.run.Run;
import org.hfg.ui.shell.Ui;

/** The slider that moves through the rows of a run, by hand or by itself. */
final class Timeline {
  private static final int MOST_POSITIONS = 2000;
  private static final int MOST_FRAMES = 100;
  private static final int FRAME_MILLISECONDS = 100;
  private static final int SLOW_FRAME_MILLISECONDS = 500;

  private final Runnable moved;
  private final Runnable frame = this::advance;
  private final Map<String, CaseValues> cases = new LinkedHashMap<>();
  private final Composite bar;
  private final Combo choice;
  private final Button play;
  private final Scale slider;
  private final Label clock;
  private Run offered;

  Timeline(Composite parent, Runnable moved) {
    this.moved = moved;
    bar = Ui.bar(parent, 4);
    choice = Ui.choice(bar, "The study and case to play", this::rescale);
    play = new Button(bar, SWT.TOGGLE);
    play.setText("Play");
    play.addListener(SWT.Selection, event -> start());
    slider = new Scale(bar, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(slider);
    slider.addListener(SWT.Selection, event -> update());
    clock = new Label(bar, SWT.NONE);
    GridDataFactory.swtDefaults().hint(110, SWT.DEFAULT).applyTo(clock);
  }

  /** Shows the slider for a run, or hides it. */
  void offer(Optional<Run> run) {
    if (run.isPresent() && run.get() != offered) {
      offered = run.get();
      cases.clear();
      for (StudyResult study : offered.result().studies()) {
        for (StudyResult.Case each : study.cases()) {
          String name = study.study().name() + (study.isSweep() ? ": " + study.label(each) : "");
          CaseValues.of(each).ifPresent(values -> cases.put(name, values));
        }
      }
      Ui.offer(choice, List.copyOf(cases.keySet()));
      Ui.show(choice, cases.size() > 1);
    }
    Ui.show(bar, run.isPresent() && !cases.isEmpty());
    rescale();
  }

  Optional<CaseValues> values() {
    return bar.getVisible() ? Optional.ofNullable(cases.get(choice.getText())) : Optional.empty();
  }

  /** The time of the row at the slider. */
  double time() {
    Study study = values().orElseThrow().study();
    return Math.round((double) slider.getSelection() / slider.getMaximum() * (study.rows() - 1))
        * study.step();
  }

  private void rescale() {
    values()
        .ifPresent(
            values -> {
              slider.setMaximum(
                  (int) Math.max(1, Math.min(MOST_POSITIONS, values.study().rows() - 1)));
              slider.setPageIncrement(Math.max(1, slider.getMaximum() / MOST_FRAMES));
              update();
            });
  }

  private void update() {
    Unit unit = TimeUnits.of(values().orElseThrow().study());
    Ui.say(clock, "t = " + unit.show(time() / unit.scale()));
    moved.run();
  }

  private void start() {
    if (play.getSelection() && slider.getSelection() == slider.getMaximum()) {
      slider.setSelection(0);
      update();
    }
    bar.getDisplay().timerExec(FRAME_MILLISECONDS, frame);
  }

  private void advance() {
    if (bar.isDisposed() || !play.getSelection()) {
      return;
    }
    if (values().isEmpty() || slider.getSelection() == slider.getMaximum()) {
      play.setSelection(false);
      return;
    }
    slider.setSelection(slider.getSelection() + slider.getPageIncrement());
    update();
    bar.getDisplay()
        .timerExec(
            slider.getMaximum() < MOST_FRAMES / 2 ? SLOW_FRAME_MILLISECONDS : FRAME_MILLISECONDS,
            frame);
  }
}
