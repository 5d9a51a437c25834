package vn.truongan.declaration;

import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import vn.truongan.testing.Api;
import vn.truongan.testing.RouteRecords;
import vn.truongan.testing.Visitor;

@Singleton
public class DeclarationRecords implements RouteRecords {
    @Override
    public void make(Scene scene) {
        Api api = scene.employer().api();
        String site = scene.ids().get("sites");
        String point = api.point(site, scene.secret() + " 2", 60);
        scene.ids()
                .put(
                        "declarations",
                        Api.expect(
                                        200,
                                        api.post(
                                                "/sites/{site}/points/{id}/retire",
                                                Map.of("reason", scene.secret()),
                                                site,
                                                point))
                                .getString("id"));

        Visitor pages = scene.employer().pages();
        Visitor.Page documents = pages.upload(
                pages.open("/sites/" + site + "/documents"),
                Map.of("note", scene.secret()),
                "a.pdf",
                "%PDF-1.4".getBytes(StandardCharsets.US_ASCII));
        scene.ids()
                .put(
                        "attachments",
                        documents.html().select("a.entry-title").attr("href").replaceAll(".*/", ""));
    }
}
