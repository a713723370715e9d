package org.cylscatter.launcher;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Field;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.osgi.framework.BundleException;

/** The process: its standard error, its exit status, and its end on a signal. */
public final class Launcher {
    private static final int FAILURE = 1;

    /** A computation stops within a second of an interrupt; a read from a pipe may never. */
    private static final long GRACE_SECONDS = 2;

    private static volatile int status = FAILURE;

    private Launcher() {}

    /** Runs the command line on the bundles in {@code bundles/}, beside the folder of this class's jar. */
    public static void main(String[] args) {
        // Java 17 generates a class for each method that is called 15 times by reflection, which a start never repays.
        System.getProperties().putIfAbsent("sun.reflect.inflationThreshold", "10000");
        adoptStandardError();
        Thread.setDefaultUncaughtExceptionHandler(Launcher::abort);
        CountDownLatch finished = new CountDownLatch(1);
        try {
            BundleHost host = new BundleHost();
            Thread main = Thread.currentThread();
            Runtime.getRuntime().addShutdownHook(new Thread(() -> shutDown(main, finished, host)));
            host.start(BundleHost.folder());
            status = host.commandLine().applyAsInt(args);
            ClassArchive.renewIfUnused();
        } catch (IOException | BundleException | RuntimeException | LinkageError | VirtualMachineError e) {
            System.err.println("error [installation] The program could not start: " + e);
        }
        finished.countDown();
        System.exit(status);
    }

    /** After a signal, gives the command time to remove its unfinished output. */
    private static void shutDown(Thread main, CountDownLatch finished, BundleHost host) {
        boolean signalled = finished.getCount() > 0;
        if (signalled) {
            main.interrupt();
            try {
                if (!finished.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
                    System.err.println("error [interrupted] The command was interrupted.");
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
        host.deleteStorage();
        if (signalled) {
            Runtime.getRuntime().halt(status);
        }
    }

    /** A thread that dies may have held a part of the answer, so the command must neither go on nor wait for it. */
    private static void abort(Thread thread, Throwable cause) {
        System.err.println("error [internal] The thread " + thread.getName() + " failed: " + cause);
        new Thread(() -> System.exit(FAILURE)).start();
    }

    /** Writes to the descriptor on which the start script passes standard error past its filter, if it names one. */
    private static void adoptStandardError() {
        Integer number = Integer.getInteger("cylscatter.stderr");
        if (number == null) {
            return;
        }
        try {
            FileDescriptor descriptor = new FileDescriptor();
            Field field = FileDescriptor.class.getDeclaredField("fd");
            field.setAccessible(true);
            field.setInt(descriptor, number);
            System.setErr(new PrintStream(new FileOutputStream(descriptor), true));
        } catch (ReflectiveOperationException e) {
            // Messages still arrive through the filter, a line at a time, which is no use for a progress bar.
            System.clearProperty("cylscatter.terminal");
        }
    }
}
