package vn.truongan.web;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;

/** Where a browser is sent to read why its request was turned away. */
@Path(RejectionPages.PATH)
public class RejectionPages {

    static final String PATH = "/refused";

    @GET
    @Path("{rejection}")
    public Response explain(@RestPath Rejection rejection) {
        throw rejection.refusal();
    }
}
