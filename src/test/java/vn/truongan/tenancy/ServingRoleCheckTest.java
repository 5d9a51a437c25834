package vn.truongan.tenancy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.runtime.PreventFurtherStepsException;
import io.quarkus.runtime.StartupEvent;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.eclipse.microprofile.config.ConfigProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.postgresql.ds.PGSimpleDataSource;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.World;

@PortalTest
class ServingRoleCheckTest {

    @Inject
    World world;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            alter role suspect superuser                                    | it is a superuser
            alter role suspect bypassrls                                    | it has BYPASSRLS
            alter role suspect replication                                  | it has REPLICATION
            create role mighty bypassrls; grant mighty to suspect           | it has BYPASSRLS
            grant pg_read_server_files to suspect                           | the files of the server
            grant truongan_owner to suspect with inherit false              | it owns the database
            create table scrap (); alter table scrap owner to suspect       | it owns a table
            """)
    void findsEachWayPastRowSecurity(String power, String way) throws SQLException {
        try (Connection connection = world.superuserConnection();
                Statement statement = connection.createStatement()) {
            connection.setAutoCommit(false);
            statement.execute("create role suspect; set local role suspect");
            assertThat(ServingRoleCheck.problemOf(connection)).isEmpty();

            statement.execute("reset role; " + power + "; set local role suspect");

            assertThat(ServingRoleCheck.problemOf(connection).orElseThrow())
                    .contains("suspect could bypass row security", way);
            connection.rollback();
        }
    }

    @Test
    void aPoolOfSuperusersStopsTheStart() {
        var pool = new PGSimpleDataSource();
        pool.setUrl(ConfigProvider.getConfig().getValue("tests.superuser-url", String.class));

        assertThatThrownBy(() -> new ServingRoleCheck(pool).atStart(new StartupEvent()))
                .isInstanceOf(PreventFurtherStepsException.class)
                .hasMessageContaining("it is a superuser");
    }
}
