package vn.truongan.notification;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.testing.Api.expect;
import static vn.truongan.testing.Api.today;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.Role;
import vn.truongan.testing.Moments;
import vn.truongan.testing.Party;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Sheets;
import vn.truongan.testing.World;
import vn.truongan.text.Language;

/** Reminders and digests, around a New Year and a leap day far enough ahead never to be today. */
@PortalTest
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RemindersTest {

    @Inject
    World world;

    @Inject
    Moments moments;

    @Inject
    PostOffice office;

    @Inject
    Reminders reminders;

    @Inject
    Postman postman;

    @Inject
    Jobs jobs;

    @Inject
    NewsQueue queue;

    MailServer mail;
    Party employer;
    Caller reader;

    @BeforeAll
    void makeAnEmployer() {
        employer = world.newEmployer();
    }

    @BeforeEach
    void startAfresh() {
        moments.update("update site_status set next_due_on = null where employer_id = ?", employer.id());
        moments.update("delete from reminder_round where employer_id = ?", employer.id());
        office.announce(employer);
        reader = office.reader(employer, Language.ENGLISH);
    }

    @AfterEach
    void removeTheReader() {
        office.remove(reader);
    }

    @Test
    void eachStageComesOnceAtVietnamsMidnightAcrossNewYearAndALeapDay() {
        siteDue("Leap", "2096-02-29");
        List<String> told = new ArrayList<>();
        for (String time : List.of(
                "2095-12-30T23:59",
                "2095-12-31T00:00",
                "2096-01-01T06:59",
                "2096-01-29T23:59",
                "2096-01-30T00:00",
                "2096-02-21T23:59",
                "2096-02-22T00:00",
                "2096-02-29T23:59",
                "2096-03-01T00:00",
                "2096-03-02T00:00")) {
            remind(time);
            List<String> titles = PostOffice.titles(office.noticesOf(reader, "leap"));
            if (titles.size() > told.size()) {
                told.add(time + " " + titles.get(0));
            }
        }

        assertThat(told)
                .containsExactly(
                        "2095-12-31T00:00 Leap is due for measurement within 60 days",
                        "2096-01-30T00:00 Leap is due for measurement within 30 days",
                        "2096-02-22T00:00 Leap is due for measurement within 7 days",
                        "2096-03-01T00:00 Leap is overdue for measurement");
        assertThat(office.noticesOf(reader, "leap"))
                .extracting(NoticeView::state)
                .containsExactly(NoticeState.CURRENT, NoticeState.LAPSED, NoticeState.LAPSED, NoticeState.LAPSED);
    }

    @Test
    void afterDowntimeTwoReplicasSendOneDigestWithTheMostUrgentStage() {
        siteDue("Missed 1", "2096-01-03");
        siteDue("Missed 2", "2096-01-05");

        office.runTwiceAt("2095-12-31T15:00", () -> {
            reminders.remind(employer.id());
            postman.deliverAll(MailPurpose.DIGEST);
        });

        assertThat(office.noticesOf(reader, "missed"))
                .singleElement()
                .satisfies(notice -> assertThat(
                                employer.pages().open(notice.path()).text(".entry-title"))
                        .isEqualTo("Missed 1 Missed 2"));
        assertThat(digests())
                .singleElement()
                .asString()
                .contains("2 sites are due for measurement within 7 days", "between 03/01/2096 and 05/01/2096")
                .doesNotContain("30 days", "60 days");
    }

    @Test
    void aPersonGetsOneDigestADayFromSevenForAllTheirOrganisations() {
        Party second = world.newEmployer();
        Caller there = second.caller().colleague(reader.person(), Role.VIEWER);
        world.join(there);
        siteDue("Here", "2095-12-31");
        moments.setDue(second.api().site("There"), "2096-01-02");
        remind("2096-01-01T00:00");
        office.runAt("2096-01-01T00:00", () -> reminders.remind(second.id()));

        deliver("2096-01-01T00:01");
        deliver("2096-01-01T06:59");
        assertThat(digests()).isEmpty();
        deliver("2096-01-01T07:00");
        assertThat(digests()).singleElement().asString().contains("01/01/2096", "Here is overdue", "There is due");

        String order = employer.api().order(employer.api().site("Declined"), world.lab.api());
        expect(200, world.lab.api().post("/orders/{id}/decline", Map.of("reason", "No meter"), order));
        office.announce(employer);
        deliver("2096-01-01T23:59");
        deliver("2096-01-02T06:59");
        assertThat(digests()).hasSize(1);
        deliver("2096-01-02T07:00");
        deliver("2096-01-03T07:00");
        assertThat(digests())
                .hasSize(2)
                .last()
                .asString()
                .contains("Order declined: Declined", "No meter")
                .doesNotContain("Here is");
        office.remove(there);
    }

    @Test
    void aDateThatMovedIsNotMailedAndIsRemindedOfAfreshIfItComesBack() {
        String site = siteDue("Moved", "2096-02-28");
        remind("2096-02-29T00:00");
        moments.setDue(site, "2097-02-28");
        deliver("2096-02-29T07:00");
        remind("2096-03-01T00:00");
        assertThat(digests()).isEmpty();

        moments.setDue(site, "2096-02-28");
        remind("2096-03-02T00:00");
        deliver("2096-03-02T07:00");
        assertThat(digests()).singleElement().asString().contains("1 new notice", "Moved is overdue");
    }

    @Test
    void theJobsLeaveNothingUndoneAndAnActionIsOverdueFromTheNextDay() {
        String site = employer.api().site("Welding");
        employer.api().point(site, "Desk", 60, employer.api().transmitter(site, 27.12, 27.12));
        employer.api().survey(site, world.lab.api(), today(), Sheets.of("Desk,E,27.12,70,V/m"));

        office.run(Caller.PORTAL, jobs::remindAndSendDigests);
        assertThat(world.as(Caller.PORTAL, queue::owners)).isEmpty();
        assertThat(world.as(Caller.PORTAL, reminders::employersLeftToday)).isEmpty();
        assertThat(office.noticesOf(reader, "welding"))
                .extracting(NoticeView::kind)
                .containsExactlyInAnyOrder(NoticeKind.EXCEEDANCE, NoticeKind.RESULT);

        remind(today().plusDays(1) + "T00:00");
        assertThat(PostOffice.titles(office.noticesOf(reader, "welding")))
                .first()
                .isEqualTo("A corrective action at Welding is overdue");
        moments.update("update corrective_action set due_on = null where employer_id = ?", employer.id());
        assertThat(office.noticesOf(reader, "welding").get(0).state()).isEqualTo(NoticeState.LAPSED);
    }

    private String siteDue(String name, String day) {
        String site = employer.api().site(name);
        moments.setDue(site, day);
        return site;
    }

    private void remind(String time) {
        office.runAt(time, () -> reminders.remind(employer.id()));
    }

    private void deliver(String time) {
        office.runAt(time, () -> postman.deliverAll(MailPurpose.DIGEST));
    }

    private List<String> digests() {
        return mail.mailTo(PostOffice.addressOf(reader)).stream()
                .map(MailServer.Received::text)
                .toList();
    }
}
