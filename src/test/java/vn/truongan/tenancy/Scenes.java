package vn.truongan.tenancy;

import static vn.truongan.testing.Api.expect;
import static vn.truongan.testing.Api.today;

import io.restassured.http.ContentType;
import io.restassured.path.json.JsonPath;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import vn.truongan.testing.Api;
import vn.truongan.testing.Party;
import vn.truongan.testing.RouteRecords;
import vn.truongan.testing.RouteRecords.Scene;
import vn.truongan.testing.Sheets;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.World;

/** Makes an employer and a lab that have a record of every kind, for strangers to try their luck on. */
@Singleton
public class Scenes {

    /** How the secret begins: a formula to a spreadsheet, and markup to a browser. */
    static final String BAIT = "=<i>Bí-mật-";

    private final World world;
    private final Instance<RouteRecords> features;

    Scenes(World world, Instance<RouteRecords> features) {
        this.world = world;
        this.features = features;
    }

    /** What stays of the secret however it is escaped. */
    static String markOf(Scene scene) {
        return scene.secret().substring(BAIT.length());
    }

    /** Has an id for every address. */
    Scene forRoutes() {
        Scene scene = new Scene(world, world.newEmployer(), world.newLab(), BAIT + UUID.randomUUID(), new HashMap<>());
        measureASite(scene);
        equipTheLab(scene);
        scene.ids().put("organisations", scene.employer().id().toString());
        scene.ids().put("number", "1");
        scene.ids().put("secret", "a-guess");
        scene.ids().put("role", "employer");
        scene.ids().put("code", "a-guess");
        features.forEach(feature -> feature.make(scene));
        return scene;
    }

    /** Also has rows in the tables that no address names. */
    public Scene forTables() {
        Scene scene = forRoutes();
        followUp(scene);
        keepLabPapers(scene);
        review(scene);
        return scene;
    }

    private static void measureASite(Scene scene) {
        Api api = scene.employer().api();
        Map<String, String> ids = scene.ids();
        String site = api.site(scene.secret());
        String sheet = Sheets.of(scene.secret() + ",E,27.12,70,V/m");
        ids.put("sites", site);
        ids.put("transmitters", api.transmitter(site, 27.12, 27.12));
        ids.put("points", api.point(site, scene.secret(), 60, ids.get("transmitters")));
        ids.put("surveys", api.survey(site, scene.lab().api(), today(), sheet));
        ids.put("actions", api.read("/sites/{id}/actions", site).getString("items[0].id"));
        ids.put("orders", api.order(site, scene.lab().api()));
    }

    private static void equipTheLab(Scene scene) {
        Map<String, String> ids = scene.ids();
        JsonPath instruments = scene.lab().api().read("/instruments");
        ids.put("instruments", instruments.getString("items[0].id"));
        ids.put("probes", instruments.getString("items[0].probes[0].id"));
        ids.put("calibrations", instruments.getString("items[0].calibrations[0].id"));
        String withoutUnit = "Point;Frequency (MHz);E\n" + scene.secret() + ";27;1";
        ids.put("uploads", upload(scene, withoutUnit).id());

        Visitor pages = scene.lab().pages();
        pages.submit(pages.open("/settings/credentials/new"), Map.of("label", scene.secret(), "role", Role.VIEWER));
        String revoke = pages.open("/settings/credentials")
                .html()
                .select("a[href$=revoke]")
                .attr("href");
        ids.put("credentials", revoke.replaceAll(".*/credentials/|/revoke", ""));
    }

    private static void followUp(Scene scene) {
        Party employer = scene.employer();
        Map<String, String> ids = scene.ids();
        String action = "/actions/" + ids.get("actions");
        Visitor pages = employer.pages();
        pages.submit(pages.open(action + "/plan"), Map.of("cause", "Cover", "lastingFix", "Bolts", "assignee", "An"));
        expect(201, employer.api().post(action + "/entries", Map.of("kind", "COMMENT", "description", "Seen")));
        String point = "/sites/" + ids.get("sites") + "/points/" + ids.get("points");
        edit(employer.api(), point, Map.of("minutesPerDay", 90));
        pages.open("/notices/" + ids.get("notices"));

        Map<String, String> elsewhere = Map.of("name", "Moved", "province", "04", "address", "Cao Bằng");
        ids.put("moved", expect(201, employer.api().post("/sites", elsewhere)).getString("id"));
        edit(employer.api(), "/sites/" + ids.get("moved"), Map.of("province", "33"));
    }

    private static void edit(Api api, String path, Map<String, ?> change) {
        expect(200, api.request().contentType(ContentType.JSON).body(change).patch(path));
    }

    private static void keepLabPapers(Scene scene) {
        Visitor pages = scene.lab().pages();
        Map<String, String> ids = scene.ids();
        String certificate = "/instruments/" + ids.get("instruments") + "/calibrations/" + ids.get("calibrations");
        pages.upload(
                pages.open(certificate + "/edit"), Map.of(), "a.pdf", "%PDF-1.4".getBytes(StandardCharsets.US_ASCII));
        pages.submit(upload(scene, "Point;Frequency (MHz);Số chỉ máy X (V/m)\nDesk;27;1"), Map.of("column-1-3", "E"));
    }

    private void review(Scene scene) {
        String directive = scene.ids().get("directives");
        expect(200, scene.employer().api().post("/directives/{id}/answer", Map.of("text", "Done"), directive));
        Visitor officer = world.authority.pages();
        officer.submit(officer.open("/sites/" + scene.ids().get("sites") + "/reviews"), Map.of("text", "Visit"));
    }

    private static Visitor.Page upload(Scene scene, String csv) {
        Visitor pages = scene.lab().pages();
        return pages.upload(
                pages.open("/orders/" + scene.ids().get("orders")),
                Map.of(),
                "a.csv",
                csv.getBytes(StandardCharsets.UTF_8));
    }
}
