package vn.truongan.equipment;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jboss.resteasy.reactive.RestPath;
import vn.truongan.input.Fields;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.time.PortalClock;
import vn.truongan.web.Choice;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.Portal;

/** One entry of the register, and the forms that change it. */
@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class EntryPages {
    private static final String TOPIC = "equipment";
    private static final List<Choice> KINDS = Choice.of(List.of(EquipmentKind.values()));

    @CheckedTemplate(basePath = "equipment")
    static class Templates {
        static native TemplateInstance show(EquipmentView entry, boolean canWrite);

        static native TemplateInstance correct(EquipmentView entry, List<Choice> kinds, Form form);

        static native TemplateInstance takeBack(EquipmentView entry, Form form);

        static native TemplateInstance strikeOut(EquipmentView entry, Form form);
    }

    private final Equipment equipment;
    private final EquipmentChanges changes;
    private final Tenant tenant;
    private final Forms forms;
    private final PortalClock clock;

    EntryPages(Equipment equipment, EquipmentChanges changes, Tenant tenant, Forms forms, PortalClock clock) {
        this.equipment = equipment;
        this.changes = changes;
        this.tenant = tenant;
        this.forms = forms;
        this.clock = clock;
    }

    @GET
    @Path("workers/equipment/{id}")
    public TemplateInstance show(@RestPath UUID id) {
        return Templates.show(equipment.find(id), tenant.caller().writesAs(OrganisationKind.EMPLOYER));
    }

    @GET
    @Path("workers/equipment/{id}/edit")
    public TemplateInstance correctionForm(@RestPath UUID id) {
        EquipmentView entry = equipment.findForChange(id).requireInUse();
        return Templates.correct(
                entry,
                KINDS,
                forms.filled(
                        TOPIC,
                        Map.of(
                                "worker", entry.worker(),
                                "job", requireNonNullElse(entry.job(), ""),
                                "kind", entry.kind(),
                                "model", requireNonNullElse(entry.model(), ""),
                                "quantity", entry.quantity(),
                                "issuedOn", entry.issuedOn(),
                                "replaceBy", entry.replaceBy(),
                                "version", entry.version())));
    }

    @POST
    @Path("workers/equipment/{id}/edit")
    public Response correct(@RestPath UUID id) {
        return submit(id, changes::correct, "done_saved", form -> Templates.correct(equipment.find(id), KINDS, form));
    }

    @GET
    @Path("workers/equipment/{id}/return")
    public TemplateInstance returnForm(@RestPath UUID id) {
        return Templates.takeBack(
                equipment.findForChange(id).requireInUse(), forms.filled(TOPIC, Map.of("returnedOn", clock.today())));
    }

    @POST
    @Path("workers/equipment/{id}/return")
    public Response takeBack(@RestPath UUID id) {
        return submit(
                id, changes::takeBack, "done_equipment_returned", form -> Templates.takeBack(equipment.find(id), form));
    }

    @GET
    @Path("workers/equipment/{id}/void")
    public TemplateInstance voidForm(@RestPath UUID id) {
        return Templates.strikeOut(equipment.findForChange(id).requireInUse(), forms.blank(TOPIC));
    }

    @POST
    @Path("workers/equipment/{id}/void")
    public Response strikeOut(@RestPath UUID id) {
        return submit(
                id, changes::strikeOut, "done_equipment_voided", form -> Templates.strikeOut(equipment.find(id), form));
    }

    private Response submit(
            UUID id, BiConsumer<UUID, Fields> change, String confirmation, Function<Form, TemplateInstance> page) {
        return forms.submit(
                TOPIC,
                fields -> {
                    change.accept(id, fields);
                    return new Forms.Done("/workers/equipment/" + id, confirmation);
                },
                page);
    }
}
