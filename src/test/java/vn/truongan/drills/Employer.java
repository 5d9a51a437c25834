package vn.truongan.drills;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import vn.truongan.testing.Api;

/** An employer's program. */
record Employer(Client client) {

    Answer addSite(String name) {
        return client.post("/sites", Map.of("name", name, "province", "33", "address", "Phường Thái Bình"));
    }

    Answer order(String siteId, Lab lab) {
        return client.post(
                "/orders",
                Map.of(
                        "siteId",
                        siteId,
                        "labId",
                        lab.id(),
                        "plannedOn",
                        Api.today().toString()));
    }

    /** Gives the id of the lab's draft. */
    String haveMeasured(String siteId, Lab lab, LocalDate day, String sheet) {
        String orderId = order(siteId, lab).expect(201).required("id").asText();
        return lab.upload(orderId, day, sheet).expect(201).required("id").asText();
    }

    String verdictOf(String siteId) {
        return client.read("/sites/" + siteId).required("verdict").asText();
    }

    /** One field of each of a site's points, surveys or actions. */
    List<String> list(String siteId, String records, String field) {
        List<String> values = new ArrayList<>();
        client.read("/sites/" + siteId + "/" + records)
                .required("items")
                .forEach(item -> values.add(item.required(field).asText()));
        return values;
    }
}
