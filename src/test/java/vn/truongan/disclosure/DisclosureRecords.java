package vn.truongan.disclosure;

import static vn.truongan.testing.Api.expect;
import static vn.truongan.testing.Api.today;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import vn.truongan.testing.RouteRecords;

@Singleton
public class DisclosureRecords implements RouteRecords {
    @Override
    public void make(Scene scene) {
        Map<String, ?> told = Map.of(
                "surveyIds",
                List.of(scene.ids().get("surveys")),
                "toldOn",
                today().toString(),
                "method",
                "POSTED",
                "note",
                scene.secret());
        scene.ids()
                .put(
                        "disclosures",
                        expect(201, scene.employer().api().post("/disclosures", told))
                                .getString("items[0].id"));
    }
}
