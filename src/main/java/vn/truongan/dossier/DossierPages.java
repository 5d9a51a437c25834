package vn.truongan.dossier;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import vn.truongan.report.paper.Paper;
import vn.truongan.report.paper.Pdfs;
import vn.truongan.web.Installation;
import vn.truongan.web.Portal;

@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class DossierPages {

    @CheckedTemplate(basePath = "dossier")
    static class Templates {
        static native TemplateInstance show(Dossier dossier);
    }

    @CheckedTemplate(basePath = Pdfs.TEMPLATES)
    static class Papers {
        static native TemplateInstance dossier(Dossier dossier, boolean demo);
    }

    private final Dossiers dossiers;
    private final Installation installation;

    DossierPages(Dossiers dossiers, Installation installation) {
        this.dossiers = dossiers;
        this.installation = installation;
    }

    @GET
    @Path("sites/{id}/dossier")
    public TemplateInstance show(@RestPath UUID id) {
        return Templates.show(dossiers.of(id, true));
    }

    @GET
    @Path("sites/{id}/dossier.pdf")
    public Response print(@RestPath UUID id) {
        Dossier dossier = dossiers.of(id, false);
        return Paper.pdf("ho-so-" + dossier.now().day(), Pdfs.print(Papers.dossier(dossier, installation.isDemo())))
                .download();
    }
}
