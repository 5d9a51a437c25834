package vn.truongan.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import java.util.zip.GZIPInputStream;
import vn.truongan.testing.Api;
import vn.truongan.testing.Visitor;

/** A signed-in client. It is the JDK's plainest, since it shares its processors with what it measures. */
record Http(String header, Supplier<String> credentials) {
    interface Body<T> {
        T read(InputStream body) throws IOException;
    }

    static final Body<String> TEXT = body -> new String(body.readAllBytes(), StandardCharsets.UTF_8);

    static Http of(Visitor visitor) {
        String cookies = visitor.cookieHeader();
        return new Http("Cookie", () -> cookies);
    }

    static Http of(Api api) {
        return new Http("Authorization", () -> "Bearer " + api.token());
    }

    static boolean isUp(String url) {
        try (InputStream body = URI.create(url).toURL().openStream()) {
            return body.read() >= 0;
        } catch (IOException e) {
            return false;
        }
    }

    <T> T get(String url, Body<T> reader) {
        try {
            return answer(open(url), reader);
        } catch (IOException e) {
            throw new UncheckedIOException(url, e);
        }
    }

    <T> T post(String url, byte[] body, Body<T> reader) {
        try {
            HttpURLConnection connection = open(url);
            connection.setDoOutput(true);
            connection.setFixedLengthStreamingMode(body.length);
            connection.setRequestProperty("Content-Type", "application/octet-stream");
            try (OutputStream request = connection.getOutputStream()) {
                request.write(body);
            }
            return answer(connection, reader);
        } catch (IOException e) {
            throw new UncheckedIOException(url, e);
        }
    }

    private HttpURLConnection open(String url) throws IOException {
        var connection = (HttpURLConnection) URI.create(url).toURL().openConnection();
        connection.setInstanceFollowRedirects(false);
        connection.setRequestProperty(header, credentials.get());
        connection.setRequestProperty("Accept", "*/*");
        connection.setRequestProperty("Accept-Encoding", "gzip");
        return connection;
    }

    private static <T> T answer(HttpURLConnection connection, Body<T> reader) throws IOException {
        if (connection.getResponseCode() / 100 != 2) {
            throw new IOException("Status " + connection.getResponseCode());
        }
        try (InputStream sent = connection.getInputStream();
                InputStream body = "gzip".equals(connection.getContentEncoding()) ? new GZIPInputStream(sent) : sent) {
            return reader.read(body);
        }
    }
}
