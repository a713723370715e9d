package org.cylscatter.solver.work;

import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value that the first thread to need it makes, while the others wait and can still be cancelled. If making it fails,
 * the next thread tries again.
 *
 * @param <T> its type
 */
public final class Lazy<T> {
    private static final int PATIENCE_MILLISECONDS = 100;

    private final ReentrantLock lock = new ReentrantLock();
    private volatile @Nullable T value;

    /** With no value yet. */
    public Lazy() {}

    /** The value; {@code poll} is run while another thread makes it. */
    public T get(Runnable poll, Supplier<T> maker) {
        T known = value;
        if (known != null) {
            return known;
        }
        try {
            while (!lock.tryLock(PATIENCE_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                poll.run();
            }
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The computation was interrupted.");
        }
        try {
            known = value;
            if (known == null) {
                known = maker.get();
                value = known;
            }
            return known;
        } finally {
            lock.unlock();
        }
    }
}
