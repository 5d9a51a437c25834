package vn.truongan.notification;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import vn.truongan.testing.Route;
import vn.truongan.testing.RouteRecords;

@Singleton
public class NoticeRecords implements RouteRecords {

    @Inject
    PostOffice office;

    @Override
    public void make(Scene scene) {
        office.announce(scene.employer());
        List<NoticeView> notices = office.noticesOf(scene.employer().caller(), "limit exceeded");
        scene.ids().put("notices", notices.get(0).id().toString());
    }

    @Override
    public boolean isPersonal(Route route) {
        return route.path().endsWith("/notices/read") || route.path().endsWith("/settings/notices");
    }
}
