package org.hfg.ui.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.WorkspaceJob;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.hfg.api.engine.LoadedModel;
import org.hfg.api.engine.ModelRun;
import org.hfg.api.engine.RunRequest;
import org.hfg.core.result.Progress;
import org.hfg.core.source.ModelException;
import org.hfg.ui.editor.ModelFiles;
import org.hfg.ui.shell.Perspective;
import org.hfg.ui.shell.Projects;
import org.hfg.ui.shell.Ui;

/** Solves a model in the background, marks what went wrong, and hands the result to the views. */
public final class StudyJob extends Job {
  /** The family of all these jobs. */
  public static final Object FAMILY = new Object();

  private static final String RESULTS = "results";
  private static final int TICKS = 1000;

  /** Runs take turns, since each may use every core and two may write to one folder. */
  private static final ISchedulingRule TURN =
      new ISchedulingRule() {
        @Override
        public boolean contains(ISchedulingRule rule) {
          return rule == this;
        }

        @Override
        public boolean isConflicting(ISchedulingRule rule) {
          return rule == this;
        }
      };

  private final IFile file;
  private final StudyLaunch launch;
  private volatile int ticks;

  private StudyJob(IFile file, StudyLaunch launch) {
    super("Running " + file.getName());
    this.file = file;
    this.launch = launch;
  }

  /** The jobs that run or wait. */
  public static List<StudyJob> all() {
    return Stream.of(getJobManager().find(FAMILY))
        .filter(StudyJob.class::isInstance)
        .map(StudyJob.class::cast)
        .toList();
  }

  /** Starts a run, in place of any that is under way for the same model. */
  static void start(IFile file, StudyLaunch launch) {
    all().stream().filter(job -> job.file.equals(file)).forEach(Job::cancel);
    StudyJob job = new StudyJob(file, launch);
    job.setRule(TURN);
    job.schedule();
    Ui.later(StudyJob::showResults);
  }

  private static void showResults() {
    try {
      Ui.page().showView(Perspective.RESULTS, null, IWorkbenchPage.VIEW_VISIBLE);
    } catch (PartInitException failure) {
      Platform.getLog(StudyJob.class).log(failure.getStatus());
    }
  }

  /** How much is done, from zero to one. */
  public double share() {
    return (double) ticks / TICKS;
  }

  @Override
  public boolean belongsTo(Object family) {
    return family == FAMILY;
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    monitor.beginTask(getName(), TICKS);
    IFolder folder =
        file.getProject()
            .getFolder(RESULTS)
            .getFolder(file.getProjectRelativePath().removeFileExtension());
    if (!file.exists()) {
      return Status.CANCEL_STATUS;
    }
    try {
      LoadedModel model = load();
      RunRequest request =
          new RunRequest(
              folder.getLocation().toPath(),
              Optional.of(launch.study()).filter(name -> !name.isEmpty()),
              launch.solver());
      Run run = new Run(file, model, ModelRun.run(model, request, progress(monitor)));
      Ui.later(() -> Runs.INSTANCE.add(run));
      publish(run, folder);
      return Status.OK_STATUS;
    } catch (CancellationException stopped) {
      return Status.CANCEL_STATUS;
    }
  }

  private LoadedModel load() {
    Path path = file.getLocation().toPath();
    try {
      return LoadedModel.of(
          ModelFiles.INSTANCE.read(path), ModelFiles.INSTANCE, launch.overrides());
    } catch (ModelException unreadable) {
      // This way of reading keeps the failure as the model's message.
      return LoadedModel.read(path, launch.overrides());
    }
  }

  /** The workspace is changed by another job, whose rule may be the workspace's own. */
  private static void publish(Run run, IFolder folder) {
    Job job =
        new WorkspaceJob("Marking the problems of " + run.file().getName()) {
          @Override
          public IStatus runInWorkspace(IProgressMonitor monitor) throws CoreException {
            if (run.file().exists()) {
              RunMarkers.replace(run);
              folder
                  .getProject()
                  .getFolder(RESULTS)
                  .refreshLocal(IResource.DEPTH_INFINITE, monitor);
              if (folder.exists()) {
                folder.setDerived(true, monitor);
              }
            }
            return Status.OK_STATUS;
          }

          @Override
          public boolean belongsTo(Object family) {
            return family == FAMILY;
          }
        };
    job.setRule(Projects.root());
    job.setSystem(true);
    job.schedule();
  }

  private Progress progress(IProgressMonitor monitor) {
    return new Progress() {
      @Override
      public synchronized void report(double share) {
        int reached = (int) (share * TICKS);
        if (reached > ticks) {
          monitor.worked(reached - ticks);
          ticks = reached;
        }
      }

      @Override
      public boolean isCancelled() {
        return monitor.isCanceled();
      }
    };
  }
}
