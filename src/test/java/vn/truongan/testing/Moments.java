package vn.truongan.testing;

import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import vn.truongan.tenancy.Caller;
import vn.truongan.text.Formats;
import vn.truongan.time.PortalClock;

/** Runs use cases at a chosen time in Vietnam, and sets what would take years to come about. */
@Singleton
public class Moments {

    private final World world;
    private final PortalClock clock;

    Moments(World world, PortalClock clock) {
        this.world = world;
        this.clock = clock;
    }

    /** The time is written as in 2096-02-29T06:59. */
    public <T> T at(String time, Caller caller, Supplier<T> work) {
        return world.as(caller, () -> {
            clock.stopAt(LocalDateTime.parse(time).atZone(Formats.VIETNAM).toInstant());
            return work.get();
        });
    }

    public void setDue(String siteId, String day) {
        update("update site_status set next_due_on = cast(? as date) where site_id = cast(? as uuid)", day, siteId);
    }

    public void update(String sql, Object... values) {
        try (Connection superuser = world.superuserConnection();
                PreparedStatement statement = superuser.prepareStatement(sql)) {
            for (int i = 0; i < values.length; i++) {
                statement.setObject(i + 1, values[i]);
            }
            statement.execute();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** As two replicas, or the two requests of a double click, would. */
    public static <T> List<T> twiceAtOnce(Supplier<T> work) {
        List<CompletableFuture<T>> both = Stream.generate(
                        () -> CompletableFuture.supplyAsync(work, task -> new Thread(task).start()))
                .limit(2)
                .toList();
        return both.stream().map(CompletableFuture::join).toList();
    }
}
