package vn.truongan.equipment;

import static vn.truongan.testing.Api.expect;
import static vn.truongan.testing.Api.today;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import vn.truongan.testing.RouteRecords;

@Singleton
public class EquipmentRecords implements RouteRecords {
    @Override
    public void make(Scene scene) {
        Map<String, ?> issue = Map.of(
                "workers",
                List.of(scene.secret()),
                "kind",
                "SUIT",
                "issuedOn",
                today().toString(),
                "replaceBy",
                today().plusDays(9).toString());
        scene.ids()
                .put(
                        "equipment",
                        expect(
                                        201,
                                        scene.employer()
                                                .api()
                                                .post(
                                                        "/sites/{id}/equipment",
                                                        issue,
                                                        scene.ids().get("sites")))
                                .getString("items[0].id"));
    }
}
