package vn.truongan.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.testing.Api.expect;
import static vn.truongan.testing.Api.today;

import jakarta.inject.Inject;
import java.util.Map;
import org.junit.jupiter.api.Test;
import vn.truongan.organisation.DecisionKind;
import vn.truongan.organisation.Labs;
import vn.truongan.tenancy.Caller;
import vn.truongan.testing.Api;
import vn.truongan.testing.Party;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Sheets;
import vn.truongan.testing.World;
import vn.truongan.text.Language;

@PortalTest
class SuspendedLabTest {
    @Inject
    World world;

    @Inject
    Labs labs;

    @Test
    void itsPreviewSaysWhyItCannotIssue() {
        Party lab = world.newLab();
        Api employer = world.employer.api();
        String draft = lab.api()
                .draft(employer.order(employer.site("Workshop"), lab.api()), today(), Sheets.of("Desk,E,5,20,V/m"));

        world.decide(Caller.PORTAL, lab.id(), DecisionKind.SUSPEND_LAB, Map.of("reason", "Its notice has lapsed"));

        assertThat(lab.api().read("/surveys/{id}", draft).getList("preview.obstacles"))
                .containsExactly(world.as(lab.caller(), labs::obstacleToIssuing)
                        .orElseThrow()
                        .in(Language.ENGLISH));
        expect(409, lab.api().issue(draft));
    }
}
