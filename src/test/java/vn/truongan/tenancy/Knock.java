package vn.truongan.tenancy;

import io.vertx.core.json.Json;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import vn.truongan.testing.Party;

/** One request, with no redirect followed and no page parsed, since the walks make thousands. */
record Knock(String method, String url, Map<String, ?> body) {

    record Answer(HttpResponse<byte[]> response) {

        int status() {
            return response.statusCode();
        }

        String text() {
            return new String(response.body(), StandardCharsets.UTF_8);
        }

        String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }
    }

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    static String encode(Map<String, ?> values) {
        return values.entrySet().stream()
                .map(value -> value.getKey() + "="
                        + URLEncoder.encode(value.getValue().toString(), StandardCharsets.UTF_8))
                .collect(Collectors.joining("&"));
    }

    /** With a token for the API. With the session for a page, and a good CSRF token unless the body has its own. */
    Answer by(Party party) {
        if (isApi()) {
            return send(request(body)
                    .header("Authorization", "Bearer " + party.api().token()));
        }
        Map<String, String> cookies = party.pages().cookies();
        Map<String, Object> form = new HashMap<>(body);
        form.putIfAbsent("csrf-token", cookies.get("csrf-token"));
        String jar = cookies.entrySet().stream().map(Object::toString).collect(Collectors.joining("; "));
        Answer answer = send(request(form).header("Cookie", jar));
        // A session is renewed every few minutes.
        answer.response().headers().allValues("Set-Cookie").stream()
                .filter(cookie -> cookie.startsWith("q_session"))
                .map(cookie -> cookie.split(";", 2)[0].split("=", 2))
                .forEach(cookie -> cookies.put(cookie[0], cookie[1]));
        cookies.values().removeIf(String::isEmpty);
        return answer;
    }

    Answer anonymously() {
        return send(request(body));
    }

    private boolean isApi() {
        return URI.create(url).getPath().startsWith("/api/");
    }

    private HttpRequest.Builder request(Map<String, ?> values) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url));
        if (method.equals("GET")) {
            return request;
        }
        return request.header("Content-Type", isApi() ? "application/json" : "application/x-www-form-urlencoded")
                .method(method, BodyPublishers.ofString(isApi() ? Json.encode(values) : encode(values)));
    }

    private static Answer send(HttpRequest.Builder request) {
        HttpResponse<byte[]> response = HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray())
                .join();
        return new Answer(response);
    }
}
