package vn.truongan.benchmark;

import io.restassured.http.ContentType;
import java.util.List;
import java.util.Map;
import vn.truongan.local.DemoAccount;
import vn.truongan.testing.Api;

/** Shows that copied sites hold what the portal itself would work out: an edit replays one, and must change nothing. */
final class ReplayCheck {
    private static final int SAMPLE = 50;
    private static final String DERIVED = """
            with one as (select ?::uuid as site_id)
            select concat_ws(',', exposure, declared, next_due_on, due_reason, exposed_workers, incomplete, province)
            from site_status join one using (site_id)
            union all
            select concat_ws(',', from_on, until_on, exposure, declared, next_due_on, due_reason, province)
            from status_period join one using (site_id)
            union all
            select a::text from corrective_action a join one using (site_id)
            order by 1
            """;

    private ReplayCheck() {}

    static void run(Stack stack) {
        Api employer = stack.api(DemoAccount.EMPLOYER_2);
        try (Database database = stack.database()) {
            for (String site : database.column(
                    "select id from site where employer_id = ?::uuid and name ~ '\\d$' order by md5(name) limit ?",
                    employer.organisationId(),
                    SAMPLE)) {
                List<String> copied = database.column(DERIVED, site);
                Api.expect(
                        200,
                        employer.request()
                                .contentType(ContentType.JSON)
                                .body(Map.of("address", "Phường Mới"))
                                .patch("/sites/{id}", site));
                List<String> replayed = database.column(DERIVED, site);
                Benchmark.require(replayed.equals(copied), "the copy " + copied + " is as its replay " + replayed);
            }
        }
        Benchmark.say(SAMPLE + " copied sites are as their replays");
    }
}
