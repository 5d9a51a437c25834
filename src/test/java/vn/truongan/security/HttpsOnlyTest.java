package vn.truongan.security;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.Vertx;
import io.vertx.core.http.Cookie;
import io.vertx.ext.web.Router;
import java.io.IOException;
import org.jsoup.Connection;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

/** On a server of its own, reached by plain HTTP as from a proxy, since the tests' portal has an http address. */
class HttpsOnlyTest {

    @Test
    void anHttpsAddressSecuresEveryCookieThatIsSetAndSendsNoOtherBack() throws IOException {
        Connection.Response response = answerOfPortalAt("https://portal.example");

        assertThat(response.headers("Set-Cookie"))
                .singleElement()
                .asString()
                .startsWith("fresh=1")
                .containsIgnoringCase("; secure");
        assertThat(response.header("Strict-Transport-Security")).isEqualTo("max-age=31536000; includeSubDomains");
    }

    @Test
    void anHttpAddressKeepsWorking() throws IOException {
        Connection.Response response = answerOfPortalAt("http://localhost:8080");

        assertThat(response.headers("Set-Cookie")).containsExactly("fresh=1");
        assertThat(response.header("Strict-Transport-Security")).isNull();
    }

    private static Connection.Response answerOfPortalAt(String url) throws IOException {
        Vertx vertx = Vertx.vertx();
        try {
            Router router = Router.router(vertx);
            new HttpsOnly(url).install(router);
            router.route()
                    .handler(context -> context.response()
                            .addCookie(Cookie.cookie("fresh", "1"))
                            .end());
            int port = vertx.createHttpServer()
                    .requestHandler(router)
                    .listen(0, "127.0.0.1")
                    .toCompletionStage()
                    .toCompletableFuture()
                    .join()
                    .actualPort();
            return Jsoup.connect("http://127.0.0.1:" + port).cookie("old", "1").execute();
        } finally {
            vertx.close();
        }
    }
}
