package vn.truongan.local.demo;

import jakarta.enterprise.context.ApplicationScoped;
import vn.truongan.notification.Announcer;
import vn.truongan.notification.Reminders;
import vn.truongan.tenancy.Caller;

/** The notices of what has been played, and today's reminders. The jobs add those of later scenes. */
@ApplicationScoped
class NoticeScene implements Scene {

    @Override
    public void play(Stage stage, Cast cast) {
        stage.enter(Caller.PORTAL, 0);
        stage.use(Announcer.class).announceAll();
        stage.use(Reminders.class).remindAll();
    }
}
