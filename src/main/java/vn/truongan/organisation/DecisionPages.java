package vn.truongan.organisation;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import vn.truongan.web.Choice;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.Portal;

/** One check page for every decision: who it is about, what follows, and the reason. */
@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class DecisionPages {

    private static final String TOPIC = "decision";

    @CheckedTemplate(basePath = "organisation")
    static class Templates {
        static native TemplateInstance decide(Profile profile, DecisionKind kind, Form form, List<Choice> scopes);
    }

    private final Decisions decisions;
    private final Registry registry;
    private final Forms forms;

    DecisionPages(Decisions decisions, Registry registry, Forms forms) {
        this.decisions = decisions;
        this.registry = registry;
        this.forms = forms;
    }

    @GET
    @Path("organisations/{id}/decisions/{decision}")
    public TemplateInstance ask(@RestPath UUID id, @RestPath String decision) {
        DecisionKind kind = kindOf(decision);
        Profile profile = decisions.offer(id, kind);
        return page(profile, kind, forms.filled(TOPIC, profile.entry().asFormValues()));
    }

    @POST
    @Path("organisations/{id}/decisions/{decision}")
    public Response decide(@RestPath UUID id, @RestPath String decision) {
        DecisionKind kind = kindOf(decision);
        return forms.submit(
                TOPIC,
                fields -> {
                    decisions.decide(id, kind, fields);
                    // An employer leaves an authority's sight with either of these.
                    boolean answersAClaim = kind == DecisionKind.CONFIRM || kind == DecisionKind.REFUSE;
                    return new Forms.Done(answersAClaim ? "/organisations" : "/organisations/" + id, "done_decided");
                },
                form -> page(registry.profile(id), kind, form));
    }

    private DecisionKind kindOf(String slug) {
        registry.requireDecider();
        return DecisionKind.ofSlug(slug);
    }

    private static TemplateInstance page(Profile profile, DecisionKind kind, Form form) {
        return Templates.decide(profile, kind, form, Choice.of(List.of(NoticeScope.values())));
    }
}
