package dev.shunter.workbench.internal.widgets;

import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.swt.widgets.Control;

/** Leads from a job back to the display's thread. */
public final class Jobs {
  private Jobs() {}

  /**
   * Schedules a job. However it ends, {@code done} follows, unless the control has gone by then.
   */
  public static void schedule(Job job, Control control, Runnable done) {
    var display = control.getDisplay();
    job.addJobChangeListener(
        new JobChangeAdapter() {
          @Override
          public void done(IJobChangeEvent event) {
            if (!display.isDisposed()) {
              display.asyncExec(
                  () -> {
                    if (!control.isDisposed()) {
                      done.run();
                    }
                  });
            }
          }
        });
    job.schedule();
  }
}
