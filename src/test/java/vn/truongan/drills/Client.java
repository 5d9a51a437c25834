package vn.truongan.drills;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import vn.truongan.local.DemoAccount;
import vn.truongan.testing.Api;

/** A program that expects faults: unlike {@link Api}, it takes any answer, or none, and times it. */
record Client(String base, String token, Duration patience) {

    static final String JSON = "application/json";
    static final String FORM = "application/x-www-form-urlencoded";
    static final String TOKEN_PATH = "/realms/truongan/protocol/openid-connect/token";

    private static final Duration USUAL_PATIENCE = Duration.ofSeconds(60);

    /** Each is made when it is first needed, so the one for HTTPS finds the proxy's certificate trusted. */
    private static final Map<String, HttpClient> BY_SCHEME = new ConcurrentHashMap<>();

    /** The token is fetched now and lasts five minutes, so Keycloak may go away meanwhile. */
    static Client of(DemoAccount account, String url, String loginUrl) {
        return of(account.login(), DemoAccount.PASSWORD, url, loginUrl);
    }

    static Client of(String clientId, String secret, String url, String loginUrl) {
        String form = "grant_type=client_credentials&client_id=%s&client_secret=%s".formatted(clientId, secret);
        String token = anonymous(loginUrl)
                .send("POST", TOKEN_PATH, FORM, form)
                .expect(200)
                .required("access_token")
                .asText();
        return new Client(url + "/api/v1", token, USUAL_PATIENCE);
    }

    static Client anonymous(String url) {
        return new Client(url, "", USUAL_PATIENCE);
    }

    Client at(String url) {
        return new Client(url + "/api/v1", token, patience);
    }

    Client bearing(String otherToken) {
        return new Client(base, otherToken, patience);
    }

    Client waitingAtMost(Duration time) {
        return new Client(base, token, time);
    }

    Answer get(String path) {
        return exchange(request(path));
    }

    JsonNode read(String path) {
        return get(path).expect(200);
    }

    Answer send(String method, String path, String type, String body) {
        return exchange(request(path).header("Content-Type", type).method(method, BodyPublishers.ofString(body)));
    }

    Answer post(String path, Map<String, ?> json) {
        return send("POST", path, JSON, new ObjectMapper().valueToTree(json).toString());
    }

    private HttpRequest.Builder request(String path) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(base + path))
                .timeout(patience)
                .header("Accept-Language", "en");
        return token.isEmpty() ? request : request.header("Authorization", "Bearer " + token);
    }

    private Answer exchange(HttpRequest.Builder request) {
        HttpClient http = BY_SCHEME.computeIfAbsent(
                URI.create(base).getScheme(),
                scheme -> HttpClient.newBuilder()
                        .version(HttpClient.Version.HTTP_1_1)
                        .build());
        long began = System.nanoTime();
        try {
            HttpResponse<String> answer = http.send(request.build(), BodyHandlers.ofString());
            return new Answer(answer.statusCode(), answer.headers(), answer.body(), Findings.since(began));
        } catch (IOException silence) {
            HttpHeaders none = HttpHeaders.of(Map.of(), (name, value) -> true);
            return new Answer(0, none, silence.toString(), Findings.since(began));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
