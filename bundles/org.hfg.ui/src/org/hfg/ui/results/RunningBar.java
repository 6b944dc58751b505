package org.hfg.ui.results;

import java.util.Comparator;
import java.util.Optional;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.hfg.ui.run.StudyJob;
import org.hfg.ui.shell.Ui;

/** Shows how far a run has come, with a button that stops it. It is hidden while nothing runs. */
final class RunningBar {
  private static final int POLL_MILLISECONDS = 150;
  private static final int TICKS = 1000;

  private final Composite bar;
  private final Label name;
  private final ProgressBar progress;
  private final Runnable poll = this::update;

  RunningBar(Composite parent) {
    bar = Ui.bar(parent, 3);
    name = new Label(bar, SWT.NONE);
    progress = new ProgressBar(bar, SWT.SMOOTH);
    progress.setMaximum(TICKS);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(progress);
    Button stop = new Button(bar, SWT.PUSH);
    stop.setText("Stop");
    stop.addListener(SWT.Selection, event -> StudyJob.all().forEach(Job::cancel));
    IJobChangeListener listener =
        new JobChangeAdapter() {
          @Override
          public void running(IJobChangeEvent event) {
            if (event.getJob() instanceof StudyJob) {
              Ui.later(poll);
            }
          }
        };
    Job.getJobManager().addJobChangeListener(listener);
    bar.addListener(SWT.Dispose, event -> Job.getJobManager().removeJobChangeListener(listener));
    update();
  }

  private void update() {
    if (bar.isDisposed()) {
      return;
    }
    Optional<StudyJob> job = StudyJob.all().stream().max(Comparator.comparingInt(Job::getState));
    job.ifPresent(
        running -> {
          Ui.say(name, running.getName());
          progress.setSelection((int) (running.share() * TICKS));
          bar.getDisplay().timerExec(POLL_MILLISECONDS, poll);
        });
    if (job.isPresent() != bar.getVisible()) {
      Ui.show(bar, job.isPresent());
    }
    name.requestLayout();
  }
}
