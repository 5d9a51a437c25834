package vn.truongan.web;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import vn.truongan.text.Refusal;

/** Where a browser is sent when its upload is refused unread. */
@Path(TooLargePages.PATH)
public class TooLargePages {

    static final String PATH = "/too-large";

    @GET
    public Response explain() {
        throw Refusal.of(Refusal.Kind.TOO_LARGE, RequestBodies.tooLarge());
    }
}
