package vn.truongan.filing;

import static vn.truongan.testing.Api.expect;
import static vn.truongan.testing.Api.today;

import jakarta.inject.Singleton;
import java.util.Map;
import vn.truongan.testing.RouteRecords;

@Singleton
public class FilingRecords implements RouteRecords {
    @Override
    public void make(Scene scene) {
        Map<String, ?> submission = Map.of("year", today().getYear(), "province", "33", "note", scene.secret());
        scene.ids()
                .put(
                        "reports",
                        expect(201, scene.employer().api().post("/reports", submission))
                                .getString("items[0].id"));
    }
}
