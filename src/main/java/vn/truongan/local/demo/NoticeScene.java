package vn.truongan.local.demo;

import vn.truongan.notification.Announcer;
import vn.truongan.notification.Reminders;
import vn.truongan.tenancy.Caller;

/** The notices of what has been played, and today's reminders. */
final class NoticeScene {

    private NoticeScene() {}

    static void play(Stage stage) {
        stage.enter(Caller.PORTAL, 0);
        stage.use(Announcer.class).announceAll();
        stage.use(Reminders.class).remindAll();
    }
}
