package vn.truongan.outside;

import static vn.truongan.testing.Api.expect;
import static vn.truongan.testing.Api.today;

import jakarta.inject.Singleton;
import vn.truongan.testing.Api;
import vn.truongan.testing.RouteRecords;

/** An entry that stands, and a withdrawn one that raises a signal. Neither is at the scene's own point. */
@Singleton
public class EntryRecords implements RouteRecords {
    @Override
    public void make(Scene scene) {
        Api employer = scene.employer().api();
        String site = scene.ids().get("sites");
        Entries.enter(employer, site, today(), scene.secret() + " entered,E,27.12,1,V/m");
        employer.withdraw(Entries.enter(employer, site, today(), scene.secret() + " withdrawn,E,27.12,90,V/m"));
        scene.ids()
                .put(
                        "signals",
                        expect(
                                        200,
                                        scene.world()
                                                .authority
                                                .api()
                                                .request()
                                                .queryParam("q", scene.secret())
                                                .get("/signals"))
                                .getString("items[0].id"));
    }
}
