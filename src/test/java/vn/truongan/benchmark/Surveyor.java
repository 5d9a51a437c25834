package vn.truongan.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.UUID;
import vn.truongan.local.DemoAccount;
import vn.truongan.testing.Api;

/** The lab's program, which sends files for new sites of the small employer. */
final class Surveyor {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final String url;
    private final Api employer;
    private final Api lab;
    private final Http client;
    private final String instrumentId;

    Surveyor(Stack stack) {
        this.url = stack.url() + "/api/v1";
        this.employer = stack.api(DemoAccount.EMPLOYER);
        this.lab = stack.api(DemoAccount.LAB);
        this.client = Http.of(lab);
        this.instrumentId = client.get(url + "/instruments", JSON::readTree)
                .at("/items/0/id")
                .asText();
    }

    String newOrder() {
        return employer.order(employer.site("Trạm " + UUID.randomUUID()), lab);
    }

    /** Gives the draft's id. */
    String upload(String orderId, ReadingsFile file) {
        String address = "%s/orders/%s/surveys?measuredOn=%s&instrumentId=%s&decimal=point"
                .formatted(url, orderId, Api.today().minusDays(1), instrumentId);
        JsonNode draft = client.post(address, file.bytes(), JSON::readTree);
        Benchmark.require(draft.at("/preview/files/0/readings").asInt() == file.readings(), "every reading is read");
        Benchmark.require(draft.get("points").size() == file.points(), "every point is judged");
        return draft.get("id").asText();
    }

    void issue(String draftId) {
        JsonNode survey = client.post(url + "/surveys/" + draftId + "/issue", new byte[0], JSON::readTree);
        Benchmark.require(survey.get("state").asText().equals("ISSUED"), "the survey is issued");
        String report = client.get(url + "/surveys/" + draftId + "/report.pdf", Http.TEXT);
        Benchmark.require(report.startsWith("%PDF"), "it has a report");
    }
}
