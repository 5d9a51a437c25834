package vn.truongan.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;

/** What a browser with an empty cache fetches for a page, as it comes over the wire. The page itself is the first. */
public record FirstVisit(List<HttpResponse<byte[]>> files) {
    public static final int MOST_BYTES = 150_000;

    private static final Pattern FILE_IN_A_STYLE = Pattern.compile("url\\([\"']?(?![\"']|data:|#|%23)([^\"')]+)");
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public static FirstVisit to(String url, Visitor visitor) {
        Document page = visitor.visit(url).html();
        List<String> urls = new ArrayList<>(List.of(url));
        urls.addAll(page.select("link[rel=icon], link[rel=preload]").eachAttr("abs:href"));
        urls.addAll(page.select("script[src], img[src]:not([src^=data:])").eachAttr("abs:src"));
        for (String style : page.select("link[rel=stylesheet]").eachAttr("abs:href")) {
            urls.add(style);
            FILE_IN_A_STYLE
                    .matcher(visitor.visit(style).response().body())
                    .results()
                    .forEach(file ->
                            urls.add(URI.create(style).resolve(file.group(1)).toString()));
        }
        return new FirstVisit(
                urls.stream().distinct().map(each -> fetch(each, visitor)).toList());
    }

    public int bytes() {
        return files.stream().mapToInt(file -> file.body().length).sum();
    }

    private static HttpResponse<byte[]> fetch(String url, Visitor visitor) {
        String cookies = visitor.cookieHeader();
        HttpRequest request = HttpRequest.newBuilder(URI.create(url))
                .headers("Accept-Encoding", "gzip", "Cookie", cookies)
                .build();
        HttpResponse<byte[]> file =
                HTTP.sendAsync(request, HttpResponse.BodyHandlers.ofByteArray()).join();
        assertThat(file.statusCode()).as(url).isEqualTo(200);
        return file;
    }
}
