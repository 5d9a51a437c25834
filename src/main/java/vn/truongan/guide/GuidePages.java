package vn.truongan.guide;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import vn.truongan.text.Refusal;
import vn.truongan.web.RequestLanguage;

@Path("/guides")
@Produces(MediaType.TEXT_HTML)
public class GuidePages {

    @CheckedTemplate(basePath = "guide")
    static class Templates {
        static native TemplateInstance list(List<Guide> guides);

        static native TemplateInstance show(Guide guide);
    }

    private final RequestLanguage language;

    GuidePages(RequestLanguage language) {
        this.language = language;
    }

    @GET
    public TemplateInstance list() {
        return Templates.list(Guides.in(language.current()));
    }

    @GET
    @Path("{role}")
    public TemplateInstance show(@RestPath String role) {
        return Templates.show(Guides.in(language.current()).stream()
                .filter(guide -> guide.role().equals(role))
                .findFirst()
                .orElseThrow(Refusal::notFound));
    }
}
