package vn.truongan.notification;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import vn.truongan.tenancy.Caller;
import vn.truongan.testing.Api;
import vn.truongan.testing.RouteRecords;
import vn.truongan.testing.Sheets;

@Singleton
public class NoticeRecords implements RouteRecords {

    @Inject
    PostOffice office;

    @Inject
    Reminders reminders;

    @Override
    public void make(Scene scene) {
        Api api = scene.employer().api();
        String overdue = api.site("Overdue");
        api.point(overdue, "Desk", 60, api.transmitter(overdue, 900, 900));
        api.survey(overdue, scene.lab().api(), Api.today().minusYears(2), Sheets.of("Desk,E,900,1,V/m"));
        office.announce(scene.employer());
        office.run(Caller.PORTAL, () -> reminders.remind(scene.employer().id()));
        List<NoticeView> notices = office.noticesOf(scene.employer().caller(), "limit exceeded");
        scene.ids().put("notices", notices.get(0).id().toString());
    }
}
