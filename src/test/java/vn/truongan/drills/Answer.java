package vn.truongan.drills;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpHeaders;
import java.time.Duration;
import vn.truongan.testing.Visitor.Page;

/** What a request came to. Its status is 0 if nothing answered. */
record Answer(int status, HttpHeaders headers, String body, Duration took) {

    private static final ObjectMapper JSON = new ObjectMapper();

    boolean isSuccess() {
        return status / 100 == 2;
    }

    String header(String name) {
        return headers.firstValue(name).orElse("");
    }

    JsonNode expect(int expected) {
        assertThat(status).as(body).isEqualTo(expected);
        return json();
    }

    JsonNode json() {
        try {
            return JSON.readTree(body);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String id() {
        return json().required("id").asText();
    }

    void assertExplainsOutage() {
        assertThat(expect(503).path("detail").asText()).contains("Try again in a minute");
        assertThat(header("Content-Type")).startsWith("application/problem+json");
        assertThat(header("Retry-After")).isEqualTo("30");
    }

    static void assertOutagePage(Page page, String words) {
        assertThat(page.status()).as(page.url()).isEqualTo(503);
        assertThat(page.text("main")).contains(words);
        assertThat(page.response().header("Retry-After")).isEqualTo("30");
    }
}
