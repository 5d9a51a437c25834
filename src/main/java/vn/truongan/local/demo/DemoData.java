package vn.truongan.local.demo;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.control.ActivateRequestContext;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import vn.truongan.organisation.Organisations;
import vn.truongan.tenancy.Caller;
import vn.truongan.web.Installation;

/** Fills an empty demo database before the portal opens, in one transaction: a start cut short leaves nothing. */
@ApplicationScoped
class DemoData {

    private final Installation installation;
    private final Stage stage;
    private final Organisations organisations;

    DemoData(Installation installation, Stage stage, Organisations organisations) {
        this.installation = installation;
        this.stage = stage;
        this.organisations = organisations;
    }

    @ActivateRequestContext
    @Transactional
    void atStart(@Observes @Priority(3) StartupEvent start) {
        if (!installation.isDemo()) {
            return;
        }
        stage.enter(Caller.PORTAL, 0);
        if (organisations.labs().isEmpty()) {
            fill();
        }
    }

    @Transactional
    void fill() {
        stage.enter(Caller.PORTAL, 0);
        Cast cast = Cast.assemble(stage);
        Broadcaster.play(stage, cast);
        PlasticsPlant.play(stage, cast);
        Hospital.play(stage, cast);
        MobileOperator.play(stage, cast);
        OutsideResults.play(stage, cast);
        RepeatedReadings.play(stage, cast);
        Newcomers.play(stage, cast);
        FollowUps.play(stage, cast);
        WorkersScene.play(stage, cast);
        // Last, since reports freeze and notices tell what the others did.
        FilingScene.play(stage, cast);
        NoticeScene.play(stage);
    }
}
