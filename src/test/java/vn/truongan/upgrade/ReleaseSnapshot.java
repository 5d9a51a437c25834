package vn.truongan.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.SQLException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.junit.jupiter.api.Test;
import vn.truongan.local.demo.DemoPlay;
import vn.truongan.tenancy.Scenes;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.World;

/**
 * Writes this version's database for {@link UpgradeTest}: {@code mvn test -Dtest=ReleaseSnapshot}. Its name keeps it
 * out of every other run.
 */
@PortalTest
class ReleaseSnapshot {

    @ConfigProperty(name = "quarkus.application.version")
    String version;

    @Inject
    DemoPlay demo;

    // Not made until they are asked for, since the demo begins with an empty database.
    @Inject
    Instance<Scenes> scenes;

    @Inject
    Instance<World> world;

    @Test
    void write() throws SQLException, IOException {
        demo.perform();
        scenes.get().forTables();

        try (Connection superuser = world.get().superuserConnection()) {
            Snapshot snapshot = Snapshot.of(superuser);
            snapshot.write(Files.createDirectories(Snapshot.RELEASES).resolve(version + ".sql.xz"));
            assertThat(snapshot.tables())
                    .filteredOn(table -> table.rows().isEmpty())
                    .map(Snapshot.Table::name)
                    .as("Tables in which neither the demo nor Scenes.forTables leaves a row")
                    .isEmpty();
        }
    }
}
