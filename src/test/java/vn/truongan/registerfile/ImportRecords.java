package vn.truongan.registerfile;

import jakarta.inject.Singleton;
import vn.truongan.testing.Api;
import vn.truongan.testing.RouteRecords;

@Singleton
public class ImportRecords implements RouteRecords {

    @Override
    public void make(Scene scene) {
        String csv = "Site,Province,Address\n" + scene.secret() + " 2,33,Phố Hiến";
        scene.ids()
                .put(
                        "imports",
                        Api.expect(201, RegisterImportTest.send(scene.employer().api(), csv))
                                .getString("id"));
    }
}
