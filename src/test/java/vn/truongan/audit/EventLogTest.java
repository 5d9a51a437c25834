package vn.truongan.audit;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.tenancy.Caller;
import vn.truongan.testing.Party;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Visitor.Page;
import vn.truongan.testing.World;
import vn.truongan.time.PortalClock;

@PortalTest
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class EventLogTest {

    private static final String LOG = "/settings/events";

    @Inject
    World world;

    @Inject
    EventLog events;

    @Inject
    PortalClock clock;

    Party employer;
    SiteRef site;

    @BeforeAll
    void makeAHistory() {
        employer = world.newEmployer();
        site = new SiteRef(employer.id(), UUID.fromString(employer.api().site("Đài phát " + employer.login())));
        employer.api().site("Xưởng hàn");
        // 00:30 on New Year's Day in Vietnam, when it is still the old year in UTC.
        record(
                employer.caller(),
                Instant.parse("2023-12-31T17:30:00Z"),
                EventKind.RETIRED.of(site.siteId(), "=Máy CŨ").because("Đã THÁO DỠ"));
        record(
                world.authority.caller(),
                Instant.now().plusSeconds(1),
                EventKind.DOSSIER_OPENED.of(site.siteId(), "Hồ sơ"));
    }

    @Test
    void eachFilterNarrowsIt() {
        assertThat(lines("")).hasSize(5);
        assertThat(lines("?kind=SITE_REGISTERED")).hasSize(2);
        assertThat(lines("?site=xuong han")).hasSize(1);
        assertThat(lines("?actor=" + world.authority.login()))
                .singleElement()
                .asString()
                .contains("Cơ quan y tế xem hồ sơ", world.authority.caller().organisationName());
        assertThat(lines("?q=da thao do may cu")).hasSize(1);
        assertThat(lines("?q=ngung su dung dai phat")).hasSize(1);
        assertThat(lines("?q=zzzz")).isEmpty();
        assertThat(lines("?from=01/01/2024&until=01/01/2024")).hasSize(1);
        assertThat(lines("?until=31/12/2023")).isEmpty();
        assertThat(employer.pages()
                        .open(LOG + "?from=02/01/2024&until=01/01/2024")
                        .status())
                .isEqualTo(400);
    }

    @Test
    void aLineLinksToItsSiteAndItsExportIsText() {
        Page page = employer.pages().open(LOG + "?kind=RETIRED");

        assertThat(page.html().select(".records a").attr("href")).endsWith("/sites/" + site.siteId());
        assertThat(employer.pages().open(LOG + ".csv?kind=RETIRED").response().body())
                .contains("01/01/2024 00:30", "'=Máy CŨ", "Đã THÁO DỠ")
                .hasLineCount(2);
    }

    @Test
    void anAuthorityFindsWhatItDidAndNothingElseOfTheEmployer() {
        String search = LOG + "?q=" + employer.login();

        assertThat(world.authority.pages().open(search).html().select(".records tbody tr"))
                .hasSize(1);
        for (Party stranger : List.of(world.otherAuthority, world.otherEmployer)) {
            assertThat(stranger.pages().open(search).html().select(".records")).isEmpty();
        }
    }

    @Test
    void lookingIsInTheWholeHistoryButNotAmongTheLatestChanges() {
        Slice<LoggedEvent> whole = inTransaction(employer.caller(), () -> events.at(site, Paging.first(2)));

        assertThat(whole.total()).isEqualTo(3);
        assertThat(whole.items())
                .extracting(LoggedEvent::kind)
                .containsExactly(EventKind.DOSSIER_OPENED, EventKind.SITE_REGISTERED);
        assertThat(inTransaction(employer.caller(), () -> events.latestAt(site, 5)))
                .extracting(LoggedEvent::kind)
                .containsExactly(EventKind.SITE_REGISTERED, EventKind.RETIRED);
    }

    private List<String> lines(String query) {
        Page page = employer.pages().open(LOG + query.replace(' ', '+'));
        assertThat(page.status()).isEqualTo(200);
        return page.html().select(".records tbody tr").eachText();
    }

    private void record(Caller actor, Instant moment, Change change) {
        inTransaction(actor, () -> {
            clock.stopAt(moment);
            events.record(site, change);
            return change;
        });
    }

    private <T> T inTransaction(Caller caller, Callable<T> work) {
        return world.as(caller, () -> QuarkusTransaction.requiringNew().call(work));
    }
}
