package vn.truongan.site;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.util.Map;
import org.junit.jupiter.api.Test;
import vn.truongan.testing.Api;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.World;

@PortalTest
class ProposalsTest {

    @Inject
    World world;

    @Test
    void aFirstSiteLeadsThroughItsTransmitterAndPointsToAnOrder() {
        Visitor pages = world.employer.pages();
        Visitor.Page transmitter = pages.submit(
                pages.open("/sites/new"), Map.of("name", "Xưởng", "province", "33", "address", "Phố Hiến"));
        String site = transmitter.url().replaceAll(".*/sites/|/transmitters/new", "");
        assertThat(pages.submit(transmitter, Map.of("name", "Máy", "kind", "RADAR", "powerW", 5000))
                        .text("#frequency-error"))
                .isNotEmpty();

        Visitor.Page proposals = pages.submit(transmitter, Map.of("name", "Máy", "kind", "WELDER", "powerW", 5000));
        assertThat(proposals.text("[role=status]")).contains("tần số thường gặp");
        assertThat(proposals.text("#transmitters")).contains("27,12 MHz");
        assertThat(pages.submit(proposals, Map.of("chosen-1", "on", "minutesPerDay-2", 30))
                        .html()
                        .select("[aria-invalid]")
                        .eachAttr("name"))
                .containsExactly("minutesPerDay-1", "workers-1", "chosen-2");

        Map<String, ?> ticked = Map.of(
                "chosen-1",
                "on",
                "minutesPerDay-1",
                420,
                "workers-1",
                2,
                "chosen-3",
                "on",
                "minutesPerDay-3",
                60,
                "workers-3",
                1);
        pages.submit(proposals, ticked);
        Visitor.Page next = pages.submit(proposals, ticked);

        assertThat(next.html().select("main a.btn").eachAttr("href"))
                .extracting(link -> link.replaceAll(".*" + site, ""))
                .containsExactly("/transmitters/new", "/orders/new");
        JsonPath points = world.employer.api().read("/sites/{id}/points", site);
        assertThat(points.getList("items.name")).containsExactly("Sát máy - Máy", "Bàn trực máy");
        assertThat(points.getList("items.zone")).containsExactly("NEAR", null);
    }

    @Test
    void aPointThatExistsIsLinkedAndNotDoubled() {
        Api api = world.employer.api();
        String site = api.site("Đài");
        String first = api.transmitter(site, 99, 99);
        String desk = api.point(site, "Bàn trực máy", 480, first);
        String second = api.transmitter(site, 102, 102);
        Visitor pages = world.employer.pages();
        Visitor.Page proposals = pages.open("/sites/" + site + "/transmitters/" + second + "/proposals");

        assertThat(pages.submit(
                                proposals,
                                Map.of(
                                        "chosen-3",
                                        "on",
                                        "name-3",
                                        "bàn trực máy",
                                        "minutesPerDay-3",
                                        5,
                                        "workers-3",
                                        1))
                        .text("#name-3-error"))
                .contains("đã có");
        pages.submit(proposals, Map.of("linked", desk));

        assertThat(api.read("/sites/{id}/points", site).getList("items.transmitterIds.flatten()"))
                .containsExactlyInAnyOrder(first, second);
    }
}
