package org.cylscatter.ui.parts;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Finding;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.SynchronousBundleListener;

/**
 * Does one piece of work at a time as an Eclipse job, and hands the outcome to the UI thread. New work cancels the
 * earlier, whose outcome is dropped. So does the disposal of its owner. The stop of any of our bundles cancels it too.
 */
public final class Worker {
    /** The family of all our jobs. */
    private static final String FAMILY = "org.cylscatter.ui";

    private static final long REPORT_NANOS = 100_000_000;

    private final Control owner;
    private final Display display;
    private final ISchedulingRule turn = new Turn();
    private @Nullable Task<?> current;
    private Consumer<List<Finding>> failed = errors -> {};
    private Runnable cancelled = () -> {};
    private BiConsumer<String, Double> progress = (stage, done) -> {};

    /** A worker that lives as long as a control. All its methods are for the UI thread. */
    public Worker(Control owner) {
        this.owner = owner;
        this.display = owner.getDisplay();
        owner.addListener(SWT.Dispose, event -> drop());
    }

    /** Sets who hears of errors. */
    public void onFailure(Consumer<List<Finding>> listener) {
        failed = listener;
    }

    /** Sets who hears that cancelled work has ended. */
    public void onCancel(Runnable listener) {
        cancelled = listener;
    }

    /** Sets who hears of a stage and of the share of it that is done. */
    public void onProgress(BiConsumer<String, Double> listener) {
        progress = listener;
    }

    /** Starts work that the workbench lists among its jobs. */
    public <T> void start(String name, Function<Execution, T> work, Consumer<T> done) {
        schedule(new Task<>(name, work, done), 0);
    }

    /** Starts unlisted work after a pause (ms), in which newer work may replace it. */
    public <T> void startQuietly(String name, long pause, Supplier<T> work, Consumer<T> done) {
        Task<T> task = new Task<>(name, execution -> work.get(), done);
        task.setSystem(true);
        schedule(task, pause);
    }

    private void schedule(Task<?> task, long pause) {
        drop();
        current = task;
        task.setRule(turn);
        task.schedule(pause);
    }

    /** Whether an outcome is awaited. */
    public boolean busy() {
        return current != null;
    }

    /** Asks the work to stop. */
    public void cancel() {
        if (current != null) {
            current.stop();
        }
    }

    /** Stops the work, and tells nobody. */
    public void drop() {
        cancel();
        current = null;
    }

    private static final class Turn implements ISchedulingRule {
        @Override
        public boolean contains(ISchedulingRule other) {
            return other == this;
        }

        @Override
        public boolean isConflicting(ISchedulingRule other) {
            return other == this;
        }
    }

    private final class Task<T> extends Job {
        private final Function<Execution, T> work;
        private final Consumer<T> done;
        private volatile boolean stopped;
        private volatile @Nullable Runnable outcome;
        private volatile long reported = System.nanoTime() - REPORT_NANOS;

        Task(String name, Function<Execution, T> work, Consumer<T> done) {
            super(name);
            this.work = work;
            this.done = done;
            // A job that is cancelled while it waits never runs, so only this listener hears of every end.
            addJobChangeListener(IJobChangeListener.onDone(event -> post(this::finish)));
        }

        @Override
        public boolean belongsTo(Object family) {
            return FAMILY.equals(family);
        }

        void stop() {
            stopped = true;
            cancel();
        }

        @Override
        protected IStatus run(IProgressMonitor monitor) {
            BundleContext context = FrameworkUtil.getBundle(Worker.class).getBundleContext();
            SynchronousBundleListener watch = event -> {
                String name = String.valueOf(event.getBundle().getSymbolicName());
                if (event.getType() == BundleEvent.STOPPING && name.startsWith("org.cylscatter.")) {
                    stop();
                }
            };
            ifRunning(context, running -> running.addBundleListener(watch));
            monitor.beginTask(getName(), IProgressMonitor.UNKNOWN);
            try {
                T value = work.apply(Execution.defaults()
                        .withCancellation(() -> stopped || monitor.isCanceled())
                        .withProgress((stage, share) -> report(monitor, stage, share)));
                outcome = () -> done.accept(value);
                return Status.OK_STATUS;
            } catch (CancellationException e) {
                return Status.CANCEL_STATUS;
            } catch (RuntimeException | LinkageError | OutOfMemoryError e) {
                if (stopped) {
                    return Status.CANCEL_STATUS;
                }
                List<Finding> errors = ErrorFindings.of(e);
                outcome = () -> failed.accept(errors);
                return Status.OK_STATUS;
            } finally {
                ifRunning(context, running -> running.removeBundleListener(watch));
            }
        }

        private void ifRunning(@Nullable BundleContext context, Consumer<BundleContext> action) {
            try {
                if (context != null) {
                    action.accept(context);
                }
            } catch (IllegalStateException bundleStopped) {
                stopped = true;
            }
        }

        private void report(IProgressMonitor monitor, String stage, double share) {
            long now = System.nanoTime();
            if (now - reported >= REPORT_NANOS) {
                reported = now;
                monitor.subTask(stage + ", " + Math.round(100 * share) + " %");
                post(() -> progress.accept(stage, share));
            }
        }

        private void finish() {
            current = null;
            Runnable ended = outcome;
            (ended == null ? cancelled : ended).run();
        }

        private void post(Runnable action) {
            try {
                display.asyncExec(() -> {
                    if (current == this && !owner.isDisposed()) {
                        action.run();
                    }
                });
            } catch (SWTException workbenchClosed) {
                stopped = true;
            }
        }
    }
}
