package vn.truongan.action;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import vn.truongan.time.PortalClock;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.Portal;
import vn.truongan.web.PostedFiles;

@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class ActionWorkPages {
    private static final String PLAN = "plan";

    @CheckedTemplate(basePath = "action")
    static class Templates {
        static native TemplateInstance entry(ActionFile file, EntryKind kind, Form form);

        static native TemplateInstance plan(ActionFile file, Form form);
    }

    private final Actions actions;
    private final ActionWork work;
    private final Forms forms;
    private final PortalClock clock;

    ActionWorkPages(Actions actions, ActionWork work, Forms forms, PortalClock clock) {
        this.actions = actions;
        this.work = work;
        this.forms = forms;
        this.clock = clock;
    }

    @GET
    @Path("actions/{id}/protect")
    public TemplateInstance protection(@RestPath UUID id) {
        return blank(id, EntryKind.PROTECTIVE_STEP);
    }

    @POST
    @Path("actions/{id}/protect")
    public Response protect(@RestPath UUID id) {
        return record(id, EntryKind.PROTECTIVE_STEP, "done_protection_recorded");
    }

    @GET
    @Path("actions/{id}/fix")
    public TemplateInstance fix(@RestPath UUID id) {
        return blank(id, EntryKind.FIX);
    }

    @POST
    @Path("actions/{id}/fix")
    public Response recordFix(@RestPath UUID id) {
        return record(id, EntryKind.FIX, "done_fix_recorded");
    }

    @GET
    @Path("actions/{id}/health-check")
    public TemplateInstance healthCheck(@RestPath UUID id) {
        return blank(id, EntryKind.HEALTH_CHECK);
    }

    @POST
    @Path("actions/{id}/health-check")
    public Response recordHealthCheck(@RestPath UUID id) {
        return record(id, EntryKind.HEALTH_CHECK, "done_health_check_recorded");
    }

    @GET
    @Path("actions/{id}/plan")
    public TemplateInstance editPlan(@RestPath UUID id) {
        ActionFile file = actions.fileOf(actions.findForChange(id).requireUnfinished());
        Plan plan = requireNonNullElse(
                file.plan(), new Plan("", "", "", file.action().fixBy()));
        return Templates.plan(
                file,
                forms.filled(
                        PLAN,
                        Map.of(
                                "cause",
                                plan.cause(),
                                "lastingFix",
                                plan.lastingFix(),
                                "assignee",
                                plan.assignee(),
                                "fixBy",
                                plan.fixBy(),
                                "version",
                                file.planVersion())));
    }

    @POST
    @Path("actions/{id}/plan")
    public Response plan(@RestPath UUID id) {
        return forms.submit(
                PLAN,
                fields -> {
                    work.plan(id, fields);
                    return new Forms.Done("/actions/" + id, "done_planned");
                },
                form -> Templates.plan(actions.fileOf(actions.find(id)), form));
    }

    private TemplateInstance blank(UUID id, EntryKind kind) {
        return Templates.entry(
                actions.fileOf(actions.findForChange(id)),
                kind,
                forms.filled(topicOf(kind), Map.of("doneOn", clock.today())));
    }

    private Response record(UUID id, EntryKind kind, String confirmation) {
        return forms.submit(
                topicOf(kind),
                fields -> {
                    work.record(id, kind, fields, PostedFiles.all());
                    return new Forms.Done("/actions/" + id, confirmation);
                },
                form -> Templates.entry(actions.fileOf(actions.find(id)), kind, form));
    }

    private static String topicOf(EntryKind kind) {
        return kind == EntryKind.HEALTH_CHECK ? "examination" : "step";
    }
}
