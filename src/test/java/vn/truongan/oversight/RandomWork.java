package vn.truongan.oversight;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.testing.Api.expect;
import static vn.truongan.testing.Api.today;

import io.restassured.http.ContentType;
import io.restassured.response.Response;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import vn.truongan.outside.Entries;
import vn.truongan.testing.Api;
import vn.truongan.testing.Sheets;

/** What the three parties might do at an employer's sites, in any order. A step that is out of place is refused. */
record RandomWork(Api employer, Api lab, Api authority, Connection superuser, Random random) {

    static final List<String> PROVINCES = List.of("11", "12");

    enum Step {
        PASS,
        EXCEED,
        DOUBT,
        WITHDRAW,
        REJECT,
        TELL,
        UNTELL,
        ORDER,
        DECLINE,
        PROTECT,
        FIX,
        EXAMINE,
        PLAN,
        DIRECT,
        ANSWER,
        MOVE,
        RETIRE,
        RESTORE
    }

    String newSite(String name) {
        String site = expect(201, employer.post("/sites", Map.of("name", name, "province", "11", "address", "A")))
                .getString("id");
        List<String> transmitters = List.of(employer.transmitter(site, 27.12, 27.12));
        employer.point(site, Map.of("name", "Desk", "minutesPerDay", 60, "workers", 3, "transmitterIds", transmitters));
        return site;
    }

    /** Whether it was carried out. */
    boolean take(Step step, String site) throws SQLException {
        if (step != Step.RESTORE
                && !latest("site where retired_on is not null and id = ?", site).isEmpty()) {
            return false;
        }
        Map<String, ?> why = Map.of("reason", "Because");
        String action = "corrective_action where site_id = ? order by stage";
        String standing = "survey where site_id = ? and state = 'ISSUED' and order_id is %s order by issued_at desc";
        return switch (step) {
            case PASS ->
                !Entries.enter(employer, site, today().minusDays(random.nextInt(420)), "Desk,E,27.12,20,V/m")
                        .isEmpty();
            case EXCEED -> measure(site, "70");
            case DOUBT -> measure(site, ">20");
            case WITHDRAW -> post(lab, "/surveys/{id}/withdraw", why, latest(standing.formatted("not null"), site));
            case REJECT -> post(authority, "/surveys/{id}/reject", why, latest(standing.formatted("null"), site));
            case TELL ->
                done(employer.post(
                        "/disclosures",
                        Map.of(
                                "surveyIds",
                                latest(standing.formatted("not null"), site),
                                "toldOn",
                                day(0),
                                "method",
                                "POSTED")));
            case UNTELL ->
                post(
                        employer,
                        "/disclosures/{id}/void",
                        why,
                        latest("disclosure where site_id = ? order by recorded_at desc", site));
            case ORDER ->
                done(employer.post(
                        "/orders",
                        Map.of(
                                "siteId",
                                site,
                                "labId",
                                lab.organisationId(),
                                "plannedOn",
                                day(random.nextInt(-30, 30)))));
            case DECLINE ->
                post(
                        lab,
                        "/orders/{id}/decline",
                        why,
                        latest("measurement_order where site_id = ? and state = 'REQUESTED' order by placed_at", site));
            case PROTECT -> post(employer, "/actions/{id}/entries", entry("PROTECTIVE_STEP"), latest(action, site));
            case FIX -> post(employer, "/actions/{id}/entries", entry("FIX"), latest(action, site));
            case EXAMINE ->
                post(
                        employer,
                        "/actions/{id}/entries",
                        Map.of("kind", "HEALTH_CHECK", "description", "Done", "doneOn", day(0), "workers", 3),
                        latest(action, site));
            case PLAN ->
                post(
                        employer,
                        "/actions/{id}/plan",
                        Map.of("cause", "A", "lastingFix", "B", "assignee", "C", "fixBy", day(random.nextInt(90))),
                        latest(action, site));
            case DIRECT ->
                post(
                        authority,
                        "/sites/{id}/reviews",
                        Map.of("kind", "INFORMATION", "text", "Why?", "deadline", day(random.nextInt(20))),
                        List.of(site));
            case ANSWER ->
                post(
                        employer,
                        "/directives/{id}/answer",
                        Map.of("text", "Because"),
                        latest("review where site_id = ? order by recorded desc", site));
            case MOVE ->
                done(employer.request()
                        .contentType(ContentType.JSON)
                        .body(Map.of(
                                "name", "Đài " + random.nextInt(1000), "province", PROVINCES.get(random.nextInt(2))))
                        .patch("/sites/{id}", site));
            case RETIRE -> post(employer, "/sites/{id}/retire", why, List.of(site));
            case RESTORE ->
                post(
                        employer,
                        "/declarations/{id}/restore",
                        why,
                        latest("declaration where site_id = ? and state = 'STANDS'", site));
        };
    }

    private boolean measure(String site, String value) {
        String sheet = Sheets.of("Desk,E,27.12," + value + ",V/m");
        return !employer.survey(site, lab, today().minusDays(random.nextInt(420)), sheet)
                .isEmpty();
    }

    /** None or one. */
    private List<String> latest(String records, String site) throws SQLException {
        try (PreparedStatement query = superuser.prepareStatement("select id from " + records + " limit 1")) {
            query.setObject(1, UUID.fromString(site));
            ResultSet rows = query.executeQuery();
            return rows.next() ? List.of(rows.getString(1)) : List.of();
        }
    }

    private static boolean post(Api party, String path, Map<String, ?> body, List<String> id) {
        return !id.isEmpty() && done(party.post(path, body, id.get(0)));
    }

    private static boolean done(Response response) {
        assertThat(response.statusCode()).as(response.asString()).isIn(200, 201, 409, 422);
        return response.statusCode() < 300;
    }

    private static Map<String, ?> entry(String kind) {
        return Map.of("kind", kind, "description", "Done", "doneOn", day(0));
    }

    private static String day(int ahead) {
        return today().plusDays(ahead).toString();
    }
}
