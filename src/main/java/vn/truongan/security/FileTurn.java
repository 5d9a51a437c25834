package vn.truongan.security;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.RequestScoped;
import java.time.Duration;

/** A request's place in the {@link FileRoom}. It is given up when the work ends, however that ends. */
@RequestScoped
class FileTurn {

    /** Less than the minute after which proxies commonly give up. */
    private static final Duration PATIENCE = Duration.ofSeconds(45);

    private final FileRoom room;
    private int held;

    FileTurn(FileRoom room) {
        this.room = room;
    }

    boolean take(int megabytes) {
        boolean entered = room.enter(megabytes, PATIENCE);
        held = entered ? megabytes : 0;
        return entered;
    }

    @PreDestroy
    void giveUp() {
        room.leave(held);
    }
}
