package vn.truongan.report;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.testing.Api.expect;
import static vn.truongan.testing.Api.today;

import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vn.truongan.tenancy.Role;
import vn.truongan.testing.Api;
import vn.truongan.testing.Party;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.World;

@PortalTest
class OrderPapersTest {

    private static final List<String> PAPERS = List.of("template.xlsx", "field-sheet.pdf");

    @Inject
    World world;

    String site;
    String order;

    @BeforeEach
    void placeAnOrder() {
        Api employer = world.employer.api();
        site = employer.site("Xưởng hàn");
        employer.point(site, "Bàn trực", 180, employer.transmitter(site, 3, 30));
        order = employer.order(site, world.lab.api());
    }

    @Test
    void aFilledTemplateBecomesTheSitesSurvey() throws IOException {
        Api lab = world.lab.api();
        byte[] template = lab.get("/orders/{id}/template.xlsx", order).asByteArray();
        byte[] filled = Filling.of(template).values(0, 0, 70, 70, 70).save();

        expect(
                200,
                lab.issue(expect(201, lab.uploading(today(), filled).post("/orders/{id}/surveys", order))
                        .getString("id")));

        assertThat(world.employer.api().verdictOf(site)).isEqualTo("EXCEEDED");
        PAPERS.forEach(paper -> expect(409, lab.get("/orders/{id}/" + paper, order)));
    }

    @Test
    void theFieldSheetListsThePointsInVietnamese() {
        assertThat(Printed.of(world.lab.api().get("/orders/{id}/field-sheet.pdf", order))
                        .text())
                .contains("Xưởng hàn", "1 Bàn trực 3 – 30 MHz 180", "0,5 m 1 m 1,5 m", "ĐẠI DIỆN CƠ SỞ");
    }

    @Test
    void onlyTheOrdersLabGetsThem() {
        Party viewer = world.member(world.lab.caller(), Role.VIEWER);
        for (String paper : PAPERS) {
            assertThat(Stream.of(viewer, world.employer, world.otherLab, world.authority)
                            .map(party -> party.pages()
                                    .open("/orders/" + order + "/" + paper)
                                    .status()))
                    .containsExactly(200, 403, 404, 404);
        }
    }
}
