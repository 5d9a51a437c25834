package vn.truongan.web;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.testing.Api.today;

import jakarta.inject.Inject;
import java.util.List;
import org.junit.jupiter.api.Test;
import vn.truongan.testing.Api;
import vn.truongan.testing.FirstVisit;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Sheets;
import vn.truongan.testing.World;

@PortalTest
class FirstVisitTest {
    @Inject
    World world;

    @Test
    void aPageWithAllThatItLoadsIsLightAndItsFilesAreCached() {
        Api api = world.employer.api();
        String survey = api.survey(api.site("Trạm"), world.lab.api(), today(), Sheets.thaiBinh());
        String home = world.url + Portal.home(world.employer.id());
        List<FirstVisit> visits = List.of(
                FirstVisit.to(world.url, world.anonymous()),
                FirstVisit.to(world.url + "/rules", world.anonymous()),
                FirstVisit.to(home, world.employer.pages()),
                FirstVisit.to(home + "/surveys/" + survey, world.employer.pages()));

        assertThat(visits).allSatisfy(visit -> {
            assertThat(visit.bytes()).isLessThan(FirstVisit.MOST_BYTES);
            assertThat(visit.files())
                    .filteredOn(file -> file.headers()
                            .firstValue("Content-Type")
                            .orElseThrow()
                            .startsWith("text/"))
                    .hasSizeGreaterThan(1)
                    .allSatisfy(file -> assertThat(file.headers().firstValue("Content-Encoding"))
                            .hasValue("gzip"));
            assertThat(visit.files().stream().skip(1))
                    .allSatisfy(file -> assertThat(
                                    file.headers().firstValue("Cache-Control").orElse(""))
                            .containsPattern("max-age=[1-9]"));
        });
    }
}
