package vn.truongan.local.demo;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.control.ActivateRequestContext;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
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
    private final Instance<Scene> scenes;

    DemoData(Installation installation, Stage stage, Organisations organisations, Instance<Scene> scenes) {
        this.installation = installation;
        this.stage = stage;
        this.organisations = organisations;
        this.scenes = scenes;
    }

    @ActivateRequestContext
    @Transactional
    void atStart(@Observes @Priority(3) StartupEvent start) {
        if (!installation.isDemo()) {
            return;
        }
        stage.enter(Caller.PORTAL, 0);
        if (organisations.labs().isEmpty()) {
            Cast cast = Cast.assemble(stage);
            Broadcaster.play(stage, cast);
            PlasticsPlant.play(stage, cast);
            Hospital.play(stage, cast);
            MobileOperator.play(stage, cast);
            scenes.forEach(scene -> scene.play(stage, cast));
        }
    }
}
