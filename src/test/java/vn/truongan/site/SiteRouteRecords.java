package vn.truongan.site;

import jakarta.inject.Singleton;
import vn.truongan.testing.RouteRecords;

@Singleton
public class SiteRouteRecords implements RouteRecords {

    /** The second step of registering is at {@code sites/new/ID}. */
    @Override
    public void make(Scene scene) {
        scene.ids().put("new", scene.ids().get("sites"));
    }
}
