package vn.truongan.review;

import jakarta.inject.Singleton;
import java.util.Map;
import vn.truongan.testing.Api;
import vn.truongan.testing.RouteRecords;

@Singleton
public class ReviewRecords implements RouteRecords {
    @Override
    public void make(Scene scene) {
        Map<String, String> directive = Map.of(
                "kind", "FIX", "text", scene.secret(), "deadline", Api.today().toString());
        scene.ids()
                .put(
                        "directives",
                        Api.expect(
                                        201,
                                        scene.world()
                                                .authority
                                                .api()
                                                .post(
                                                        "/sites/{id}/reviews",
                                                        directive,
                                                        scene.ids().get("sites")))
                                .getString("id"));
    }
}
