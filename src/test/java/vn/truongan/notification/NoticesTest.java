package vn.truongan.notification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static vn.truongan.testing.Api.expect;
import static vn.truongan.testing.Api.today;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusMock;
import io.restassured.http.ContentType;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import vn.truongan.organisation.DecisionKind;
import vn.truongan.tenancy.Caller;
import vn.truongan.testing.Api;
import vn.truongan.testing.Moments;
import vn.truongan.testing.Party;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Sheets;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.World;
import vn.truongan.text.Formats;
import vn.truongan.text.Language;
import vn.truongan.text.Message;
import vn.truongan.usability.Inspector;

/** From an event to its notices and its mail. */
@PortalTest
@QuarkusTestResource(MailServer.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class NoticesTest {

    private static final String TWO_EXCEEDED = Sheets.of("Desk,E,27.12,70,V/m", "Door,E,27.12,80,V/m");
    private static final String LATER = "2095-06-01T12:00";

    @Inject
    World world;

    @Inject
    PostOffice office;

    @Inject
    Postman postman;

    @Inject
    Notices notices;

    @Inject
    Recipients recipients;

    @Inject
    Moments moments;

    MailServer mail;
    Party employer;
    Party authority;
    Caller reader;

    @BeforeAll
    void makeParties() {
        employer = world.newEmployer();
        authority = world.newAuthority(List.of("33"));
    }

    @BeforeEach
    void addAReader() {
        office.announce(employer);
        reader = office.reader(employer, Language.ENGLISH);
    }

    @AfterEach
    void removeTheReader() {
        office.remove(reader);
    }

    @Test
    void aSurveysExceedancesAreOneNoticeAndOneMailForItsEmployerAndItsAuthority() {
        String name = "Xưởng hàn <b>Đồng Tiến</b> & '{0}' ở phường Trần Hưng Đạo, thành phố Thái Bình";
        Caller officer = office.reader(authority, Language.VIETNAMESE);
        exceed(name);
        Moments.twiceAtOnce(() -> {
            office.announce(employer);
            return true;
        });
        office.runTwiceAt(LATER, () -> postman.deliverAll(MailPurpose.ALERT));

        assertThat(titles(reader, "dong tien"))
                .containsExactlyInAnyOrder("Limit exceeded at " + name, "Result issued: " + name);
        assertThat(titles(officer, "dong tien")).containsExactly("Limit exceeded at " + name);
        assertThat(titles(world.lab.caller(), "dong tien")).containsExactly("New order: " + name);
        for (Party stranger : List.of(world.otherEmployer, world.otherLab, world.otherAuthority, world.operator)) {
            assertThat(titles(stranger.caller(), "dong tien")).isEmpty();
        }
        assertThat(mailTo(reader)).singleElement().satisfies(alert -> {
            assertThat(alert.subject()).isEqualTo("[Trường An] Limit exceeded at " + name);
            assertThat(alert.text()).contains(name, "2 points: Desk; Door.", "must be protected");
            assertThat(alert.html().text()).contains(name);
            assertThat(alert.html().select("b")).isEmpty();
        });
        assertThat(mailTo(officer)).singleElement().satisfies(alert -> {
            assertThat(alert.subject()).isEqualTo("[Trường An] Vượt giới hạn cho phép tại " + name);
            assertThat(alert.text()).contains(employer.caller().organisationName());
        });
        office.remove(officer);
    }

    @Test
    void anEventThatCannotBeAnnouncedHoldsUpNoOtherAndIsTriedAgain() {
        exceed("Jinxed");
        exceed("Bystander");
        moments.update("alter table notice add constraint jinx check (subject <> 'Jinxed') not valid");
        try {
            office.announce(employer);
        } finally {
            moments.update("alter table notice drop constraint jinx");
        }

        assertThat(titles(reader, "bystander")).contains("Limit exceeded at Bystander");
        assertThat(titles(reader, "jinxed")).isEmpty();

        moments.update("update unannounced_event set retry_at = now() where retry_at is not null");
        office.announce(employer);

        assertThat(titles(reader, "jinxed")).contains("Limit exceeded at Jinxed", "Result issued: Jinxed");
    }

    @Test
    void aPointFoundExceededAgainAlertsAgainEvenIfItsFixIsRecordedBeforeTheNewsIsOut() {
        String site = site("Again");
        employer.api().survey(site, world.lab.api(), today().minusDays(2), TWO_EXCEEDED);
        office.announce(employer);
        employer.api().survey(site, world.lab.api(), today().minusDays(1), TWO_EXCEEDED);
        office.announce(employer);
        employer.api().survey(site, world.lab.api(), today(), TWO_EXCEEDED);
        moments.update(
                "update corrective_action set state = 'AWAITING_MEASUREMENT' where site_id = cast(? as uuid)", site);
        office.announce(employer);

        assertThat(titles(authority.caller(), "at again")).hasSize(3);
    }

    @Test
    void aSiteThatMovesTakesItsExceedanceAndItsDirectivesToTheNextAuthority() {
        String site = site("Wandering");
        employer.api().survey(site, world.lab.api(), today(), TWO_EXCEEDED);
        Map<String, ?> demand = Map.of(
                "kind",
                "INFORMATION",
                "text",
                "Why?",
                "deadline",
                today().plusDays(9).toString());
        String directive = expect(201, authority.api().post("/sites/{id}/reviews", demand, site))
                .getString("id");
        office.announce(employer);

        move(site, "79");
        expect(200, employer.api().post("/directives/{id}/answer", Map.of("text", "Because"), directive));
        office.announce(employer);

        assertThat(titles(authority.caller(), "wandering")).isEmpty();
        assertThat(office.noticesOf(world.otherAuthority.caller(), "wandering"))
                .extracting(NoticeView::kind)
                .containsExactlyInAnyOrder(NoticeKind.EXCEEDANCE, NoticeKind.AUTHORITY);

        move(site, "33");
        office.announce(employer);
        for (Caller toldBefore : List.of(authority.caller(), reader)) {
            assertThat(titles(toldBefore, "exceeded at wandering")).hasSize(1);
        }
    }

    @Test
    void whatAWithdrawalCancelledIsMarkedAndNotMailed() {
        String survey = exceed("Withdrawn");
        office.announce(employer);
        world.lab.api().withdraw(survey);
        office.announce(employer);
        deliver(LATER, MailPurpose.ALERT);
        deliver(LATER, MailPurpose.DIGEST);

        assertThat(office.noticesOf(reader, "withdrawn"))
                .extracting(NoticeView::kind, NoticeView::state, NoticeView::reason)
                .containsExactlyInAnyOrder(
                        tuple(NoticeKind.EXCEEDANCE, NoticeState.LAPSED, null),
                        tuple(NoticeKind.RESULT, NoticeState.LAPSED, null),
                        tuple(NoticeKind.RESULT, NoticeState.CURRENT, "Wrong probe"));
        assertThat(mailTo(reader))
                .singleElement()
                .satisfies(digest -> assertThat(digest.text())
                        .contains("Wrong probe")
                        .doesNotContain("Limit exceeded", "Result issued"));
    }

    @Test
    void mailWaitsWithGrowingPausesForAServerThatIsDownAndThenLeavesOnce() {
        exceed("Outage");
        office.announce(employer);
        mail.stop();
        try {
            deliver("2095-06-01T12:00", MailPurpose.ALERT);
            deliver("2095-06-01T12:01", MailPurpose.ALERT);
        } finally {
            mail.up();
        }
        deliver("2095-06-01T12:02", MailPurpose.ALERT);
        assertThat(mailTo(reader)).isEmpty();
        assertThat(world.as(reader, recipients::status)).isEqualTo(MailStatus.FAILING);

        deliver("2095-06-01T12:03", MailPurpose.ALERT);
        deliver("2095-06-01T13:00", MailPurpose.ALERT);
        assertThat(mailTo(reader)).hasSize(1);
        assertThat(world.as(reader, recipients::status)).isEqualTo(MailStatus.ON);
    }

    @Test
    void whatWasQueuedDoesNotReachSomeoneWhoWasRemovedOrTurnedMailOffOrChangedAddress() {
        Caller removed = office.reader(employer, Language.ENGLISH);
        Caller unwilling = office.reader(employer, Language.ENGLISH);
        Caller moved = office.reader(employer, Language.ENGLISH);
        exceed("Queued");
        office.announce(employer);

        office.remove(removed);
        office.run(unwilling, () -> recipients.chooseMail(false));
        office.run(moved, () -> recipients.note("unproved@example.test", false, Language.ENGLISH));
        deliver(LATER, MailPurpose.ALERT);

        assertThat(mailTo(reader)).hasSize(1);
        assertThat(List.of(removed, unwilling, moved))
                .allSatisfy(member -> assertThat(mailTo(member)).isEmpty());
        assertThat(mail.mailTo("unproved@example.test")).isEmpty();
    }

    @Test
    void withNoServerThePortalSaysSoAndQueuesNothingForLater() {
        AtomicBoolean configured = new AtomicBoolean();
        List<String> sent = new ArrayList<>();
        QuarkusMock.installMockForType(
                new Smtp(null, null, null) {
                    @Override
                    boolean isConfigured() {
                        return configured.get();
                    }

                    @Override
                    void send(String address, Letter letter) {
                        sent.add(address);
                    }
                },
                Smtp.class);
        exceed("Unmailed");
        office.announce(employer);

        assertThat(titles(reader, "unmailed")).hasSize(2);
        assertThat(employer.pages().open("/settings/notices").text("#mail-status"))
                .contains("SMTP");
        configured.set(true);
        deliver(LATER, MailPurpose.ALERT);
        assertThat(sent).doesNotContain(PostOffice.addressOf(reader));
    }

    @Test
    void anAddressGetsNoNoticeUntilItsOwnerHasFollowedTheLink() {
        Visitor pages = employer.pages();
        String address = employer.login() + "@example.test";
        assertThat(pages.open("/settings/notices").text("#address")).isEqualTo(address);
        assertThat(pages.submit(pages.open("/settings/notices"), Map.of("step", "SEND_LINK"))
                        .status())
                .isEqualTo(409);
        exceed("Before");
        office.announce(employer);
        deliver(LATER, MailPurpose.ALERT);
        office.run(
                Caller.PORTAL, () -> postman.deliver(employer.caller().person().subject(), MailPurpose.CONFIRMATION));

        assertThat(mail.mailTo(address))
                .singleElement()
                .satisfies(only -> assertThat(only.text())
                        .doesNotContain("Before", employer.caller().organisationName()));
        String link = mail.mailTo(address).get(0).html().select("a").attr("href");
        assertThat(world.otherEmployer.pages().visit(link).status()).isEqualTo(404);
        assertThat(pages.submit(pages.visit(link), Map.of()).status()).isEqualTo(200);

        exceed("After");
        office.announce(employer);
        deliver(LATER, MailPurpose.ALERT);
        assertThat(mail.mailTo(address))
                .hasSize(2)
                .last()
                .satisfies(alert -> assertThat(alert.subject()).endsWith("After"));
        assertThat(pages.submit(pages.open("/settings/notices"), Map.of("step", "TURN_OFF"))
                        .text("#mail-status"))
                .isEqualTo(Message.label(MailStatus.OFF).in(Language.VIETNAMESE));
    }

    @Test
    void thePagesThatConfirmAnAddressAreAccessible() {
        Party reader = world.newEmployer();
        Visitor pages = reader.pages();
        pages.open("/settings/notices");
        office.run(Caller.PORTAL, () -> postman.deliver(reader.caller().person().subject(), MailPurpose.CONFIRMATION));
        Visitor.Page question = pages.visit(mail.mailTo(reader.login() + "@example.test")
                .get(0)
                .html()
                .select("a")
                .attr("href"));

        try (Inspector inspector = new Inspector()) {
            assertThat(inspector.faultsOf(question)).isEmpty();
            assertThat(inspector.faultsOf(pages.submit(question, Map.of()))).isEmpty();
        }
    }

    @Test
    void eachPersonReadsForThemselvesAndMarkingAllSparesWhatCameSince() {
        Visitor pages = employer.pages();
        exceed("First");
        office.announce(employer);
        Visitor.Page seen = pages.open("/notices");
        exceed("Second");
        office.announce(employer);

        Visitor.Page list = pages.submit(seen, Map.of());
        assertThat(list.text(".unread-count")).isEqualTo("2");
        Visitor.Page opened =
                pages.visit(list.html().select(".is-unread:has(.is-info) a").attr("href"));
        assertThat(opened.url()).contains("/surveys/");
        assertThat(opened.text(".unread-count")).isEqualTo("1");
        assertThat(pages.open("/notices?show=UNREAD").text(".entry-title"))
                .isEqualTo("Vượt giới hạn cho phép tại Second");
        assertThat(world.as(reader, () -> notices.latest(4))).hasSize(4).allMatch(NoticeView::unread);
    }

    @Test
    void anEventThatCommitsAfterALaterOneIsNotSkipped() throws SQLException {
        try (Connection slow = world.superuserConnection()) {
            slow.setAutoCommit(false);
            recordReturn(slow, "Latecomer 1");
            try (Connection quick = world.superuserConnection()) {
                recordReturn(quick, "Latecomer 2");
            }
            office.announce(employer);
            assertThat(titles(reader, "latecomer")).hasSize(1);
            slow.commit();
        }
        office.announce(employer);
        assertThat(titles(reader, "latecomer")).hasSize(2);
    }

    @Test
    void aBatchIsOneNoticeForItsLabAndItsRefusalOneForTheEmployer() {
        List<String> sites =
                List.of(employer.api().site("Mast 1"), employer.api().site("Mast 2"));
        Map<String, ?> body =
                Map.of("scope", "LISTED", "siteIds", sites, "labId", world.otherLab.id(), "timing", "DUE_DATES");
        String batch = expect(201, employer.api().post("/orders/many", body)).getString("id");
        expect(200, world.otherLab.api().post("/orders/{id}/batch/decline", Map.of("reason", "Too far"), batch));
        office.announce(employer);

        assertThat(titles(world.otherLab.caller(), employer.caller().organisationName()))
                .containsExactly("2 new orders");
        assertThat(titles(reader, "too far")).containsExactly("2 orders declined");
    }

    @Test
    void aDecisionOnAnOrganisationReachesItAndNotTheDecider() {

        world.decide(Caller.PORTAL, employer.id(), DecisionKind.SUSPEND, Map.of("reason", "Unpaid fine"));
        world.decide(Caller.PORTAL, employer.id(), DecisionKind.REINSTATE, Map.of("reason", "Paid"));
        office.announce(employer);
        office.announce(world.operator);

        assertThat(office.noticesOf(reader, "unpaid fine"))
                .extracting(NoticeView::kind)
                .containsExactly(NoticeKind.ORGANISATION);
        assertThat(titles(world.operator.caller(), "unpaid fine")).isEmpty();
    }

    @Test
    void aDirectiveReachesItsEmployerWithItsDeadlineAndTheAnswerOnlyTheAuthorityThatGaveIt() {
        String site = employer.api().site("Directed");
        LocalDate deadline = today().plusDays(10);
        Map<String, ?> demand =
                Map.of("kind", "INFORMATION", "text", "Send the plans", "deadline", deadline.toString());
        String directive = expect(201, authority.api().post("/sites/{id}/reviews", demand, site))
                .getString("id");
        expect(200, employer.api().post("/directives/{id}/answer", Map.of("text", "Here they are"), directive));
        office.announce(employer);

        assertThat(office.noticesOf(reader, "directed")).singleElement().satisfies(notice -> {
            assertThat(notice.path()).isEqualTo("/directives/" + directive);
            assertThat(notice.detail().in(Language.ENGLISH)).contains(Formats.date(deadline));
        });
        assertThat(titles(authority.caller(), "directed")).hasSize(1);
        assertThat(titles(world.authority.caller(), "directed")).isEmpty();
    }

    private void recordReturn(Connection connection, String label) throws SQLException {
        try (PreparedStatement insert = connection.prepareStatement("""
                insert into event (organisation_id, kind, record_id, label, actor_subject, actor_name,
                                   actor_organisation_id, actor_organisation_name, occurred_at)
                values (?, 'YEARLY_REPORT_RETURNED', gen_random_uuid(), ?, 'officer', 'Officer', ?, 'Authority', now())
                """)) {
            insert.setObject(1, employer.id());
            insert.setString(2, label);
            insert.setObject(3, authority.id());
            insert.execute();
        }
    }

    private String site(String name) {
        Api api = employer.api();
        String site = api.site(name);
        String transmitter = api.transmitter(site, 27.12, 27.12);
        api.point(site, "Desk", 60, transmitter);
        api.point(site, "Door", 60, transmitter);
        return site;
    }

    private void move(String site, String province) {
        expect(
                200,
                employer.api()
                        .request()
                        .contentType(ContentType.JSON)
                        .body(Map.of("province", province))
                        .patch("/sites/{id}", site));
    }

    private String exceed(String siteName) {
        return employer.api().survey(site(siteName), world.lab.api(), today(), TWO_EXCEEDED);
    }

    private void deliver(String time, MailPurpose purpose) {
        office.runAt(time, () -> postman.deliverAll(purpose));
    }

    private List<String> titles(Caller member, String words) {
        return PostOffice.titles(office.noticesOf(member, words));
    }

    private List<MailServer.Received> mailTo(Caller member) {
        return mail.mailTo(PostOffice.addressOf(member));
    }
}
