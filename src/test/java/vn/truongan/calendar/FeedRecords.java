package vn.truongan.calendar;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.UUID;
import vn.truongan.testing.RouteRecords;
import vn.truongan.text.Language;

@Singleton
public class FeedRecords implements RouteRecords {

    @Inject
    Feeds feeds;

    @Override
    public void make(Scene scene) {
        UUID id = scene.world().as(scene.employer().caller(), () -> {
            feeds.create(Language.VIETNAMESE);
            return feeds.visible().get(0).id();
        });
        scene.ids().put("feeds", id.toString());
    }
}
