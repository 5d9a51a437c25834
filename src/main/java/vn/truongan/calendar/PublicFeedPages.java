package vn.truongan.calendar;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;
import vn.truongan.web.WebConfig;

/** The feed itself. A calendar program cannot sign in, so the secret in the address is all that it shows. */
@Path("/feeds/{secret}/calendar.ics")
public class PublicFeedPages {

    private final Feeds feeds;
    private final FeedWriter writer;

    PublicFeedPages(Feeds feeds, FeedWriter writer) {
        this.feeds = feeds;
        this.writer = writer;
    }

    static String address(WebConfig config, String secret) {
        return config.url() + "/feeds/" + secret + "/calendar.ics";
    }

    @GET
    public Response feed(@RestPath String secret) {
        return feeds.enter(secret)
                .map(language -> Response.ok(writer.write(language), "text/calendar;charset=UTF-8"))
                .orElseGet(() -> Response.status(Response.Status.NOT_FOUND))
                .header(HttpHeaders.CACHE_CONTROL, "no-store")
                .header("X-Robots-Tag", "noindex")
                .build();
    }
}
