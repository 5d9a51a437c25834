package vn.truongan.order;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.testing.Api.expect;
import static vn.truongan.testing.Api.today;

import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import vn.truongan.testing.Api;
import vn.truongan.testing.Moments;
import vn.truongan.testing.Party;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.World;
import vn.truongan.text.Formats;

@PortalTest
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class BatchOrdersTest {

    @Inject
    World world;

    @Inject
    Moments moments;

    Party employer;
    Api api;

    @BeforeAll
    void makeAnEmployer() {
        employer = world.newEmployer();
        api = employer.api();
    }

    @Test
    void allThatMatchAreCheckedThenOrderedOnceForADoubleClick() {
        List<String> sites = sites("Alpha", 4);
        api.site("Unmatched");
        api.order(sites.get(0), world.lab.api());
        expect(200, api.post("/sites/{id}/retire", Map.of("reason", "Closed"), sites.get(1)));
        moments.setDue(sites.get(2), "2020-02-29");
        moments.setDue(sites.get(3), today().plusDays(40).toString());

        Visitor.Page check = check("alpha", Map.of("scope", "MATCHING", "timing", "DUE_DATES"));
        assertThat(check.text("#count")).isEqualTo("2");
        assertThat(check.text("#passed-over")).contains("1 cơ sở đã có yêu cầu", "1 cơ sở đã ngừng");
        assertThat(plannedDays("alpha")).hasSize(1);

        List<Visitor.Page> answers = Moments.twiceAtOnce(() -> {
            Visitor tab = world.anonymous();
            tab.cookies().putAll(employer.pages().cookies());
            return tab.submit(check, Map.of());
        });
        assertThat(answers)
                .extracting(Visitor.Page::url)
                .containsOnly(answers.get(0).url())
                .allMatch(url -> url.endsWith("/batch"));
        assertThat(plannedDays("alpha"))
                .containsExactly(today().plusDays(40).toString(), today().toString(), today().toString());
        assertThat(plannedDays("unmatched")).isEmpty();
        assertThat(employer.pages().open("/sites/" + sites.get(3)).text(".timeline"))
                .contains("Gửi yêu cầu quan trắc");
    }

    @Test
    void anAuthorityReadsNoOrderInASitesHistory() throws SQLException {
        String site = api.site("Private");
        String order = api.order(site, world.lab.api());
        expect(200, world.lab.api().post("/orders/{id}/decline", Map.of("reason", "Unpaid bill"), order));

        assertThat(world.authority.pages().open("/sites/" + site).text(".timeline"))
                .contains("Private")
                .doesNotContain("Unpaid bill", "Gửi yêu cầu quan trắc");
        try (Connection connection = world.servingConnection(world.authority.id());
                PreparedStatement events =
                        connection.prepareStatement("select from event where record_id = cast(? as uuid)")) {
            events.setString(1, order);
            assertThat(events.executeQuery().next()).isFalse();
        }
    }

    @Test
    void onlyWhatWasCheckedIsOrdered() {
        sites("Beta", 1);
        Visitor.Page check = check("beta", Map.of("scope", "MATCHING", "plannedOn", Formats.date(today())));
        api.site("Beta, added since");

        Visitor.Page refused = employer.pages().submit(check, Map.of());

        assertThat(refused.status()).isEqualTo(409);
        assertThat(refused.html().select("#plannedOn").val()).isEqualTo(Formats.date(today()));
        assertThat(plannedDays("beta")).isEmpty();
    }

    @Test
    void ticksSurviveAFaultAndGoingBack() {
        List<String> sites = sites("Gamma", 2);
        Visitor pages = employer.pages();
        Visitor.Page refused = check("gamma", Map.of("scope", "MATCHING", "siteIds", sites.get(1)));
        assertThat(refused.html().select(".fault-summary a").eachAttr("href")).containsExactly("#scope", "#plannedOn");

        Visitor.Page check = pages.submit(refused, Map.of("scope", "LISTED", "plannedOn", Formats.date(today())));
        assertThat(pages.submit(check, Map.of("change", "true"))
                        .html()
                        .select("[name=siteIds][checked]")
                        .eachAttr("value"))
                .containsExactly(sites.get(1));
        pages.submit(check, Map.of());
        assertThat(api.read("/orders?q=gamma").getList("items.siteId")).containsExactly(sites.get(1));
    }

    @Test
    void theApiOrdersAllOrNoneAndARepeatAddsNothing() {
        List<String> sites = sites("Delta", 2);
        String foreign = world.otherEmployer.api().site("Delta abroad");
        expect(404, api.post("/orders/many", listed(List.of(sites.get(0), foreign))));
        assertThat(expect(200, api.post("/orders/many/check", listed(sites))).getInt("orders"))
                .isEqualTo(2);
        assertThat(plannedDays("delta")).isEmpty();

        assertThat(expect(201, api.post("/orders/many", listed(sites))).getInt("orders"))
                .isEqualTo(2);
        assertThat(expect(200, api.post("/orders/many", listed(sites))).getInt("alreadyOrdered"))
                .isEqualTo(2);
        assertThat(plannedDays("delta")).hasSize(2);
    }

    @Test
    void aBatchIsAcceptedAndCancelledAsOneAndLeavesOtherOrdersAlone() {
        List<String> sites = sites("Epsilon", 3);
        String single = api.order(sites.get(0), world.lab.api());
        String batch = expect(201, api.post("/orders/many", listed(sites))).getString("id");

        Visitor lab = world.lab.pages();
        assertThat(lab.submit(lab.open("/orders/" + batch + "/batch"), Map.of()).text("#states"))
                .isEqualTo("Đã tiếp nhận 2");
        expect(403, world.lab.api().post("/orders/{id}/batch/cancel", Map.of(), batch));
        assertThat(expect(200, api.post("/orders/{id}/batch/cancel", Map.of(), batch))
                        .getInt("cancelled"))
                .isEqualTo(2);

        assertThat(api.read("/orders/{id}", single).getString("state")).isEqualTo("REQUESTED");
        assertThat(expect(200, world.lab.api().post("/orders/{id}/batch/accept", Map.of(), batch))
                        .getInt("accepted"))
                .isZero();
    }

    private List<String> sites(String name, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> api.site(name + " " + number))
                .toList();
    }

    private Visitor.Page check(String words, Map<String, ?> values) {
        Map<String, Object> form = new HashMap<>(values);
        form.put("labId", world.lab.id());
        return employer.pages().submit(employer.pages().open("/orders/many?q=" + words), form);
    }

    private Map<String, ?> listed(List<String> sites) {
        return Map.of(
                "scope",
                "LISTED",
                "siteIds",
                sites,
                "labId",
                world.lab.id(),
                "timing",
                "ONE_DATE",
                "plannedOn",
                today().toString());
    }

    private List<String> plannedDays(String words) {
        return api.read("/orders?q=" + words).getList("items.plannedOn");
    }
}
