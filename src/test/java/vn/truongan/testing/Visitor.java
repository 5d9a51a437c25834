package vn.truongan.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Connection;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.FormElement;

/** Someone at the pages with no browser: it keeps cookies, follows redirects and fills in forms. */
public final class Visitor {

    /** A page, and the status it came with. */
    public record Page(int status, String url, Connection.Response response, Document html) {

        public String text(String selector) {
            return html.select(selector).text();
        }

        /** The id that its address ends with. */
        public String id() {
            return url.replaceAll(".*/", "");
        }
    }

    private final String url;
    // Not a cookie store, which would hold back Keycloak's secure cookies on plain loopback as browsers do not.
    private final Map<String, String> cookies = new HashMap<>();
    private String home = "";

    public Visitor(String url) {
        this.url = url;
    }

    public Visitor signIn(String login, String password) {
        Page landed = submit(visit("/sign-in"), Map.of("username", login, "password", password));
        assertThat(landed.url()).as(landed.html().text()).startsWith(url);
        home = landed.url().substring(url.length()).replaceFirst("^(/o/[^/]+)?.*", "$1");
        return this;
    }

    public Map<String, String> cookies() {
        return cookies;
    }

    /** What a browser would send to the portal, which is none of Keycloak's cookies. */
    public String cookieHeader() {
        return cookies.entrySet().stream()
                .filter(cookie -> !cookie.getKey().matches("(KEYCLOAK|KC|AUTH)_.*"))
                .map(cookie -> cookie.getKey() + "=" + cookie.getValue())
                .collect(Collectors.joining("; "));
    }

    /** A page of the visitor's own organisation. */
    public Page open(String path) {
        return visit(home + path);
    }

    public Page visit(String path) {
        return send(Jsoup.connect(path.startsWith("http") ? path : url + path));
    }

    /** Sends the page's last form that posts, with these values over those it has. */
    public Page submit(Page page, Map<String, ?> values) {
        return send(filled(page, values));
    }

    public Page upload(Page page, Map<String, ?> values, String fileName, byte[] file) {
        return upload(page, values, Map.of(fileName, file));
    }

    public Page upload(Page page, Map<String, ?> values, Map<String, byte[]> files) {
        Connection request = filled(page, values);
        files.forEach((name, file) -> request.data("file", name, new ByteArrayInputStream(file)));
        return send(request);
    }

    /** A post with a good CSRF token, whether or not any page offers it. */
    public Page post(String path, Map<String, String> values) {
        return send(Jsoup.connect(url + path)
                .method(Connection.Method.POST)
                .data("csrf-token", cookies.get("csrf-token"))
                .data(values));
    }

    public Page send(Connection request) {
        return send(request, 0);
    }

    private Page send(Connection request, int redirects) {
        assertThat(redirects).as("Redirects in a row").isLessThan(10);
        try {
            Connection.Response response = request.cookies(cookies)
                    .followRedirects(false)
                    .ignoreHttpErrors(true)
                    .ignoreContentType(true)
                    .maxBodySize(0)
                    .execute()
                    .readFully();
            // Read from the headers, since jsoup cuts a cookie off at 2,048 characters.
            response.headers("Set-Cookie").stream()
                    .map(header -> header.split(";", 2)[0].split("=", 2))
                    .forEach(cookie -> cookies.put(cookie[0], cookie[1]));
            cookies.values().removeIf(String::isEmpty);
            String address = response.url().toString();
            return response.hasHeader("Location")
                    ? send(
                            Jsoup.connect(URI.create(address)
                                    .resolve(response.header("Location"))
                                    .toString()),
                            redirects + 1)
                    : new Page(response.statusCode(), address, response, Jsoup.parse(response.body(), address));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Connection filled(Page page, Map<String, ?> values) {
        FormElement form = (FormElement) page.html().select("form[method=post]").last();
        assertThat(form).as("A form on %s: %s", page.url(), page.html().text()).isNotNull();
        Connection request = Jsoup.connect(form.hasAttr("action") ? form.absUrl("action") : page.url())
                .method(Connection.Method.POST);
        form.formData().stream()
                .filter(field ->
                        !values.containsKey(field.key()) && !field.key().equals("file"))
                .forEach(field -> request.data(field.key(), field.value()));
        values.forEach((name, value) -> (value instanceof Collection<?> items ? items.stream() : Stream.of(value))
                .forEach(item -> request.data(name, item.toString())));
        return request;
    }
}
