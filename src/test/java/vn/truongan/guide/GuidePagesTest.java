package vn.truongan.guide;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Visitor.Page;
import vn.truongan.testing.World;

@PortalTest
class GuidePagesTest {

    @Inject
    World world;

    @Test
    void anyoneReadsAGuideInTheirLanguage() {
        assertThat(world.anonymous().visit("/guides").html().select("main h2 a").eachAttr("href"))
                .containsExactly("/guides/employer", "/guides/lab", "/guides/authority");

        Page vietnamese = world.anonymous().visit("/guides/lab?lang=vi");
        assertThat(vietnamese.text("h1")).isEqualTo("Hướng dẫn cho tổ chức quan trắc");
        assertThat(vietnamese.text("#task-3")).contains("Nhận yêu cầu và đi đo", "<0,1");
        assertThat(world.anonymous().visit("/guides/lab?lang=en").text("h1")).isEqualTo("Guide for labs");
    }

    @Test
    void anUnknownRoleIsNotFound() {
        assertThat(world.anonymous().visit("/guides/operator").status()).isEqualTo(404);
    }

    @Test
    void aNewcomersFirstPageLeadsToItsGuide() {
        assertThat(world.newEmployer().pages().open("").html().select("main a").eachAttr("href"))
                .contains("/guides/employer");
        assertThat(world.newLab().pages().open("").html().select("main a").eachAttr("href"))
                .contains("/guides/lab");
    }
}
