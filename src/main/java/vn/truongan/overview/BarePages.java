package vn.truongan.overview;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import vn.truongan.organisation.Organisations;
import vn.truongan.text.Refusal;
import vn.truongan.web.Portal;

/** The benchmark's yardstick: the least that a signed-in page can cost. It is served only where a setting asks. */
@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class BarePages {
    @CheckedTemplate(basePath = "overview")
    static class Templates {
        static native TemplateInstance bare(String name);
    }

    private final Organisations organisations;
    private final boolean served;

    BarePages(
            Organisations organisations,
            @ConfigProperty(name = "benchmark.bare-page", defaultValue = "false") boolean served) {
        this.organisations = organisations;
        this.served = served;
    }

    @GET
    @Path("bare")
    public TemplateInstance show() {
        if (!served) {
            throw Refusal.notFound();
        }
        return Templates.bare(organisations.own().name());
    }
}
