package vn.truongan.upload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vn.truongan.testing.Api;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.Visitor.Page;
import vn.truongan.testing.World;

@PortalTest
class GridTest {

    @Inject
    World world;

    Visitor lab;
    Page grid;

    @BeforeEach
    void openGrid() {
        Api employer = world.employer.api();
        String site = employer.site("Workshop");
        String welder = employer.transmitter(site, 27.12, 27.12);
        employer.point(
                site,
                Map.of("name", "Máy ép", "minutesPerDay", 420, "zone", "NEAR", "transmitterIds", List.of(welder)));
        employer.point(site, "Mái", 60, employer.transmitter(site, 1805, 1880));
        lab = world.lab.pages();
        grid = lab.open("/orders/" + employer.order(site, world.lab.api()) + "/grid");
    }

    @Test
    void itHasARowForAllThatMustBeMeasured() {
        assertThat(grid.html().select("[name^=quantity-] [selected]").eachAttr("value"))
                .containsExactly("E", "H", "S");
        assertThat(grid.html().select("#frequency-3").val()).isEqualTo("1,805 – 1,88 GHz");
    }

    @Test
    void typedHeightsAreAveragedAndEmptyRowsLeftOut() {
        Page preview =
                lab.submit(grid, Map.of("low-1", "25", "middle-1", "40,0", "high-1", "100", "middle-2", "<0,01"));

        JsonPath draft = world.lab.api().read("/surveys/{id}", preview.id());
        assertThat(draft.getDouble("points[0].ratio")).isCloseTo(1.09513572, within(1e-6));
        assertThat(draft.getList("preview.leftUnmeasured")).containsExactly("Mái");
    }

    @Test
    void aPrefilledBandCoversItsTransmitter() {
        assertThat(lab.submit(grid, Map.of("middle-3", "4")).text("#verdict .verdict-word"))
                .isEqualTo("Đạt");
    }

    @Test
    void everyBadCellIsNamedAndAllTypingKept() {
        Page refused =
                lab.submit(grid, Map.of("low-1", "12", "high-1", "abc", "middle-4", "3", "measuredOn", "31/02/2026"));

        assertThat(refused.status()).isEqualTo(422);
        assertThat(refused.html().select(".fault-summary a").eachAttr("href"))
                .containsExactlyInAnyOrder("#high-1", "#point-4", "#frequency-4", "#measuredOn");
        assertThat(refused.text(".fault-summary")).contains("Dòng 1, Cao 1,5 m");
        assertThat(refused.html().select("#low-1").val()).isEqualTo("12");
    }

    @Test
    void moreRowsComeWithoutLosingAny() {
        Page longer = lab.submit(grid, Map.of("low-1", "12", "more", "rows"));

        assertThat(longer.html().select(".grid tbody tr")).hasSize(16);
        assertThat(longer.html().select("#low-1").val()).isEqualTo("12");
    }
}
