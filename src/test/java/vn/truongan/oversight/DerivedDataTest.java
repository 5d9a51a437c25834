package vn.truongan.oversight;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.testing.Api.today;

import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import vn.truongan.input.Fields;
import vn.truongan.organisation.Enrolment;
import vn.truongan.oversight.RandomWork.Step;
import vn.truongan.province.Province;
import vn.truongan.site.TransmitterKind;
import vn.truongan.status.Schedule;
import vn.truongan.status.SiteFilter;
import vn.truongan.status.SiteNeed;
import vn.truongan.status.SiteSummaries;
import vn.truongan.status.SiteSummary;
import vn.truongan.status.TallyFolding;
import vn.truongan.storage.Paging;
import vn.truongan.tenancy.Caller;
import vn.truongan.testing.Moments;
import vn.truongan.testing.Party;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.World;

/** What the database copies and tallies equals a recount from the records, after any history and on any day. */
@PortalTest
class DerivedDataTest {

    private static final String WRONG_COPIES = """
            with mine as (select * from site where employer_id = ?)
            select 'status of ' || s.name
            from mine s join site_status t on t.site_id = s.id
            where (t.site_search, t.employer_search, t.retired_on, t.first_on,
                   t.unprotected, t.fix_unmeasured, t.action_due_on, t.directive_due_on, t.visit_on)
                is distinct from (
                    s.search,
                    (select search from organisation where id = s.employer_id),
                    s.retired_on,
                    (select min(from_on) from status_period where site_id = s.id),
                    exists (select from corrective_action
                            where site_id = s.id and state = 'OPEN' and not workers_protected),
                    exists (select from corrective_action where site_id = s.id and state = 'AWAITING_MEASUREMENT'),
                    (select min(due_on) from corrective_action where site_id = s.id),
                    (select min(deadline) from review where site_id = s.id and state = 'WAITING'),
                    (select min(planned_on) from measurement_order
                     where site_id = s.id and state in ('REQUESTED', 'ACCEPTED')))
            union all
            select 'action at ' || s.name
            from mine s join corrective_action a on a.site_id = s.id
            where a.examined <> exists (select from action_entry where action_id = a.id and kind = 'HEALTH_CHECK')
            union all
            select 'survey at ' || s.name
            from mine s join survey v on v.site_id = s.id
            where exists (select from untold_survey where survey_id = v.id)
                <> (v.state = 'ISSUED'
                    and not exists (select from disclosure where survey_id = v.id and void_reason is null))
            union all
            select 'year ' || year || ' in ' || p
            from generate_series(extract(year from now())::int - 3, extract(year from now())::int + 2) year,
                 unnest(array ['11', '12']) p
            where (select count(*) from mine s
                   where province = p and coalesce(extract(year from retired_on) >= year, true)
                     and (select extract(year from min(from_on)) from status_period where site_id = s.id) <= year)
                <> (select coalesce(sum(amount), 0) from tally
                    where series = 'YEARS' and province = p and day <= make_date(year, 1, 1)
                      and employer_id in (select employer_id from mine))
            """;

    @Inject
    World world;

    @Inject
    Moments moments;

    @Inject
    Statistics statistics;

    @Inject
    Facilities facilities;

    @Inject
    SiteSummaries summaries;

    @Inject
    TallyFolding folding;

    @Inject
    Enrolment enrolment;

    @Test
    void copiesAndTalliesEqualARecount() throws SQLException {
        Party employer = world.newEmployer();
        Party authority = world.newAuthority(RandomWork.PROVINCES);
        Random random = new Random(7);
        Set<Step> taken = EnumSet.noneOf(Step.class);
        try (Connection superuser = world.superuserConnection()) {
            var work = new RandomWork(employer.api(), world.lab.api(), authority.api(), superuser, random);
            employer.api().site("With no transmitter");
            for (int number = 0; number < 5; number++) {
                String site = work.newSite("Site " + number);
                for (Step step : history(number, random)) {
                    if (work.take(step, site)) {
                        taken.add(step);
                    }
                    assertThat(wrongCopies(superuser, employer.id()))
                            .as("after %s", step)
                            .isEmpty();
                }
                if (number == 2) {
                    fold();
                }
            }
        }
        assertThat(taken).containsExactly(Step.values());

        for (int ahead : List.of(0, 1, 45, 400)) {
            assertFiguresEqualTheirLists(employer, authority, today().plusDays(ahead));
        }
        fold();
        assertFiguresEqualTheirLists(employer, authority, today());
    }

    @Test
    void searchFindsAnyPartOfAWordAndFollowsTheEmployersName() {
        Party employer = world.newEmployer();
        employer.api().site("Đài phát 50%_a");
        employer.api().site("Trạm 500xa\\b");
        String name = "Xưởng " + UUID.randomUUID();
        Map<String, ?> renamed = Map.of("name", name, "province", "33", "version", 0);
        world.as(Caller.PORTAL, () -> {
            enrolment.correct(employer.id(), Fields.of(renamed));
            return name;
        });

        assertThat(found(employer, "HAT dai")).containsExactly("Đài phát 50%_a");
        assertThat(found(employer, "0%_a")).containsExactly("Đài phát 50%_a");
        assertThat(found(employer, "a\\b")).containsExactly("Trạm 500xa\\b");
        assertThat(found(employer, "d'ai")).isEmpty();
        assertThat(found(world.authority, name)).hasSize(2);
        assertThat(found(world.otherAuthority, name)).isEmpty();
        assertThat(found(world.otherEmployer, name)).isEmpty();
    }

    /** The first site takes every step in an order that works. The others take half of them, shuffled. */
    private static List<Step> history(int number, Random random) {
        List<Step> steps = new ArrayList<>(List.of(Step.values()));
        if (number == 0) {
            return List.of(
                    Step.EXCEED,
                    Step.TELL,
                    Step.UNTELL,
                    Step.PROTECT,
                    Step.PLAN,
                    Step.FIX,
                    Step.EXAMINE,
                    Step.PASS,
                    Step.REJECT,
                    Step.RETIRE,
                    Step.RESTORE,
                    Step.DOUBT,
                    Step.WITHDRAW,
                    Step.ORDER,
                    Step.DECLINE,
                    Step.DIRECT,
                    Step.ANSWER,
                    Step.MOVE);
        }
        Collections.shuffle(steps, random);
        return Stream.concat(
                        Stream.of(number % 2 == 0 ? Step.EXCEED : Step.PASS),
                        steps.stream().limit(9))
                .toList();
    }

    private void assertFiguresEqualTheirLists(Party employer, Party authority, LocalDate day) {
        moments.at(day + "T12:00", employer.caller(), () -> {
            for (SiteSummaries.Count count : summaries.counts()) {
                assertThat(sites(SiteFilter.of(count.exposure(), count.schedule())))
                        .as("%s on %s", count, day)
                        .hasSize((int) count.sites());
            }
            for (SiteNeed need : SiteNeed.values()) {
                assertThat(summaries
                                .needing(need, summaries.tally(), Paging.first(1))
                                .total())
                        .as("%s on %s", need, day)
                        .isEqualTo(sites(new SiteFilter("", null, null, null, need))
                                .size());
            }
            assertThat(summaries
                            .search(SiteFilter.of(null, null), Paging.first(1))
                            .total())
                    .isEqualTo(6);
            return day;
        });
        moments.at(day + "T12:00", authority.caller(), () -> {
            assertFiguresEqualTheirLists(FacilityFilter.scope(null, null), day);
            assertFiguresEqualTheirLists(FacilityFilter.scope(Province.of("11"), TransmitterKind.OTHER), day);
            return day;
        });
    }

    private void assertFiguresEqualTheirLists(FacilityFilter scope, LocalDate today) {
        Statistics.Figures figures = statistics.of(scope);
        for (Figure figure : figures.concerns()) {
            long recount = facilities(scope.with((Concern) figure.of())).stream()
                    .mapToLong(site -> figure.of() == Concern.WORKERS_EXPOSED ? site.exposedWorkers() : 1)
                    .sum();
            assertThat(figure.count()).as("%s on %s", figure, today).isEqualTo(recount);
        }
        for (FacilityFilter list : List.of(scope, scope.with(Concern.ANY))) {
            assertThat(statistics.lengthOf(list))
                    .as("%s on %s", list, today)
                    .hasValue(facilities(list).size());
        }
        for (Breakdown.Row row : figures.trend().rows()) {
            List<SiteSummary> sites =
                    facilities(scope.on(today.equals(row.label()) ? null : (LocalDate) row.label())).stream()
                            .map(Facility::site)
                            .toList();
            for (Figure figure : row.figures()) {
                assertThat(sites)
                        .as("%s", figure)
                        .filteredOn(site -> site.situation() == figure.of())
                        .hasSize((int) figure.count());
            }
            assertThat(sites)
                    .filteredOn(site -> site.schedule() == Schedule.OVERDUE)
                    .hasSize((int) row.overdue().count());
        }
    }

    private List<Facility> facilities(FacilityFilter filter) {
        return facilities.search(filter, Paging.ALL).items();
    }

    private List<SiteSummary> sites(SiteFilter filter) {
        return summaries.search(filter, Paging.ALL).items();
    }

    private List<String> found(Party reader, String words) {
        return world.as(reader.caller(), () -> sites(new SiteFilter(words, null, null, null, null))).stream()
                .map(SiteSummary::name)
                .toList();
    }

    private void fold() {
        world.as(Caller.PORTAL, () -> {
            folding.fold();
            return folding;
        });
    }

    private static List<String> wrongCopies(Connection superuser, UUID employerId) throws SQLException {
        try (PreparedStatement query = superuser.prepareStatement(WRONG_COPIES)) {
            query.setObject(1, employerId);
            ResultSet rows = query.executeQuery();
            List<String> wrong = new ArrayList<>();
            while (rows.next()) {
                wrong.add(rows.getString(1));
            }
            return wrong;
        }
    }
}
