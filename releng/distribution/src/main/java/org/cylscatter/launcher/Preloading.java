package org.cylscatter.launcher;

import java.util.ArrayList;
import java.util.List;
import org.osgi.framework.Bundle;

/**
 * Initialises classes on other cores while Felix starts on one. A bundle names the {@link Runnable}s for that in the
 * header {@value #HEADER}. They may use no service.
 */
final class Preloading {
    private static final String HEADER = "Cylscatter-Preload";

    private final List<Thread> threads = new ArrayList<>();

    /** Begins what a resolved bundle asks for. */
    void begin(Bundle bundle) {
        String names = bundle.getHeaders("").get(HEADER);
        if (names != null) {
            for (String name : names.split(",", -1)) {
                Thread thread = new Thread(() -> run(bundle, name.strip()), name);
                thread.setDaemon(true);
                thread.start();
                threads.add(thread);
            }
        }
    }

    private static void run(Bundle bundle, String name) {
        try {
            ((Runnable) bundle.loadClass(name).getConstructor().newInstance()).run();
        } catch (ReflectiveOperationException | RuntimeException | LinkageError | VirtualMachineError e) {
            // A command that needs these classes meets the same fault, and reports it.
        }
    }

    /** Waits for all that was begun. An interrupt is kept for the command. */
    void finish() {
        boolean interrupted = false;
        for (Thread thread : threads) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
