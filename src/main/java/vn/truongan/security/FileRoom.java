package vn.truongan.security;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Bounds the megabytes of files that are parsed at once, and with them the heap. Others wait, first come first. */
@Singleton
class FileRoom {

    /** Each holds a worker thread, and pages need some too. */
    private static final int MOST_WAITING = 64;

    private final int capacity;
    private final Semaphore free;

    FileRoom(LimitsConfig limits) {
        this.capacity = Math.max(0, limits.megabytesAtOnce());
        this.free = new Semaphore(capacity, /* fair= */ true);
    }

    /** Whether there was room in time. A file larger than the room has it to itself. */
    boolean enter(int megabytes, Duration patience) {
        try {
            return free.getQueueLength() < MOST_WAITING
                    && free.tryAcquire(Math.min(megabytes, capacity), patience.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    void leave(int megabytes) {
        free.release(Math.min(megabytes, capacity));
    }
}
