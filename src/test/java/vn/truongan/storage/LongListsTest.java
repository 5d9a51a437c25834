package vn.truongan.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static vn.truongan.testing.Api.today;

import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import vn.truongan.site.Sites;
import vn.truongan.survey.Reports;
import vn.truongan.survey.SurveyView;
import vn.truongan.survey.Surveys;
import vn.truongan.testing.Api;
import vn.truongan.testing.Party;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Sheets;
import vn.truongan.testing.World;

@PortalTest
class LongListsTest {
    private static final int ROWS = LongLists.ROWS_AT_A_TIME + 1;

    @Inject
    World world;

    @Inject
    LongLists longLists;

    @Inject
    Sites sites;

    @Inject
    Surveys surveys;

    @Inject
    Reports reports;

    @Test
    void aRowAddedMeanwhileNeitherDropsNorDoublesAnother() {
        Party employer = world.newEmployer();
        String model = employer.api().site("Trạm 0000");
        List<String> read = new ArrayList<>();
        try {
            copy(model, 1, ROWS - 1);
            world.as(employer.caller(), () -> {
                longLists.forEach(paging -> sites.search("", paging), site -> {
                    if (read.isEmpty()) {
                        copy(model, -1, -1);
                    }
                    read.add(site.name());
                });
                return read;
            });
        } finally {
            run("""
                    delete from site s using site m
                    where m.id = ?::uuid and s.employer_id = m.employer_id and s.id <> m.id
                    """, model);
        }

        assertThat(read)
                .isEqualTo(IntStream.range(0, ROWS)
                        .mapToObj("Trạm %04d"::formatted)
                        .toList());
    }

    @Test
    void readingsAreNotExportedFromADraftThatHasChangedMeanwhile() {
        Api api = world.employer.api();
        Api lab = world.lab.api();
        String draft = lab.draft(api.order(api.site("Trạm"), lab), today(), Sheets.of("P1,E,900,1,V/m"));
        SurveyView before = world.as(world.lab.caller(), () -> surveys.find(UUID.fromString(draft)));

        Api.expect(201, lab.request().body(Sheets.of("P2,E,900,1,V/m")).post("/surveys/{id}/files", draft));

        assertThatThrownBy(() -> world.as(world.lab.caller(), () -> reports.unchangedReadingsOf(before, Paging.ALL)))
                .hasMessageContaining("survey_changed_meanwhile");
    }

    @Test
    void anExportOfSeveralPagesHasEachRowOnce() {
        Api api = world.employer.api();
        String[] rows = IntStream.rangeClosed(1, ROWS)
                .mapToObj(n -> "P1,E,900," + n + ",mV/m")
                .toArray(String[]::new);
        String draft = world.lab.api().draft(api.order(api.site("Trạm"), world.lab.api()), today(), Sheets.of(rows));

        String csv = world.lab
                .pages()
                .open("/surveys/" + draft + "/readings.csv")
                .response()
                .body();

        assertThat(csv.lines().toList()).hasSize(1 + ROWS).doesNotHaveDuplicates();
    }

    /** The copies have no status, so they must be gone before another test looks. */
    private void copy(String siteId, int from, int to) {
        run("""
                insert into site (id, employer_id, name, province, address, search, registered_on, version)
                select gen_random_uuid(), employer_id, 'Trạm ' || number, province, address, 'tram ' || number,
                       registered_on, 0
                from site, generate_series(%d, %d) n, to_char(n, 'FM0000') number
                where id = ?::uuid
                """.formatted(from, to), siteId);
    }

    private void run(String sql, String id) {
        try (Connection connection = world.superuserConnection();
                Statement setting = connection.createStatement();
                PreparedStatement statement = connection.prepareStatement(sql)) {
            // Checking some twenty foreign keys for each deleted row would take seconds.
            setting.execute("set session_replication_role = replica");
            statement.setString(1, id);
            statement.execute();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
