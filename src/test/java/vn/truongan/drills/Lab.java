package vn.truongan.drills;

import java.time.LocalDate;

/** A lab's program. */
record Lab(Client client, String id, String instrumentId) {

    static Lab of(Client client) {
        return new Lab(
                client,
                client.read("/me").at("/organisation/id").asText(),
                client.read("/instruments").at("/items/0/id").asText());
    }

    Lab at(String url) {
        return new Lab(client.at(url), id, instrumentId);
    }

    Answer upload(String orderId, LocalDate measuredOn, String sheet) {
        String path = "/orders/%s/surveys?measuredOn=%s&instrumentId=%s".formatted(orderId, measuredOn, instrumentId);
        return client.send("POST", path, "text/csv", sheet);
    }

    Answer issue(String surveyId) {
        return client.send("POST", "/surveys/" + surveyId + "/issue", "application/octet-stream", "");
    }
}
