package vn.truongan.organisation;

import jakarta.inject.Singleton;
import vn.truongan.testing.RouteRecords;

@Singleton
public class DecisionRoutes implements RouteRecords {

    @Override
    public void make(Scene scene) {
        scene.ids().put("decision", DecisionKind.SUSPEND.slug());
    }
}
