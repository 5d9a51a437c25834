package vn.truongan.member;

import static vn.truongan.web.CsvExports.column;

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
import org.jboss.resteasy.reactive.RestPath;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.Role;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Message;
import vn.truongan.web.Choice;
import vn.truongan.web.CsvExports;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.ListRequest;
import vn.truongan.web.Portal;

@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class MemberPages {

    static final String LIST = "/settings/members";

    private static final String TOPIC = "member";

    @CheckedTemplate(basePath = "member")
    static class Templates {
        static native TemplateInstance list(
                Slice<MemberView> members,
                List<InvitationView> invitations,
                List<Choice> roles,
                boolean isAdmin,
                boolean canChange);

        static native TemplateInstance role(MemberView member, boolean lastAdmin, Form form, List<Choice> roles);

        static native TemplateInstance remove(MemberView member, Message action, boolean lastAdmin, Form form);
    }

    private final Members members;
    private final Invitations invitations;
    private final Tenant tenant;
    private final ListRequest list;
    private final Forms forms;
    private final CsvExports exports;

    MemberPages(
            Members members,
            Invitations invitations,
            Tenant tenant,
            ListRequest list,
            Forms forms,
            CsvExports exports) {
        this.members = members;
        this.invitations = invitations;
        this.tenant = tenant;
        this.list = list;
        this.forms = forms;
        this.exports = exports;
    }

    /** Each with what it allows. */
    static List<Choice> roleChoices() {
        return Members.ROLES.stream()
                .map(role -> new Choice(role.name(), Message.of("member_role_" + role.name())))
                .toList();
    }

    @GET
    @Path("settings/members")
    public TemplateInstance list() {
        Caller caller = tenant.caller();
        boolean isAdmin = caller.role() == Role.ADMIN;
        return Templates.list(
                search(list.paging()),
                isAdmin ? invitations.open() : List.of(),
                Choice.of(Members.ROLES),
                isAdmin,
                isAdmin && caller.writesAs(caller.kind()));
    }

    @GET
    @Path("settings/members.csv")
    public Response export() {
        return exports.of(
                "members.csv",
                search(Paging.ALL).items(),
                List.of(
                        column("member_name", MemberView::name),
                        column("member_field_role", MemberView::role),
                        column("member_joined_at", MemberView::joinedAt)));
    }

    @GET
    @Path("settings/members/{id}/role")
    public TemplateInstance askRole(@RestPath UUID id) {
        MemberView member = members.findForChange(id);
        return rolePage(member, forms.filled(TOPIC, Map.of("role", member.role(), "version", member.version())));
    }

    @POST
    @Path("settings/members/{id}/role")
    public Response changeRole(@RestPath UUID id) {
        return forms.submit(
                TOPIC,
                fields -> {
                    members.changeRole(id, fields);
                    return new Forms.Done(LIST, "done_member_role");
                },
                form -> rolePage(members.findForChange(id), form));
    }

    @GET
    @Path("settings/members/{id}/remove")
    public TemplateInstance checkBeforeRemoving(@RestPath UUID id) {
        return removalPage(id, forms.blank(TOPIC));
    }

    @POST
    @Path("settings/members/{id}/remove")
    public Response remove(@RestPath UUID id) {
        return forms.submit(
                TOPIC,
                fields -> {
                    if (!members.remove(id)) {
                        return new Forms.Done(LIST, "done_member_removed");
                    }
                    // The home of someone who acts for no organisation is the portal's root.
                    tenant.identify(tenant.caller().person());
                    return new Forms.Done("", "done_member_left");
                },
                form -> removalPage(id, form));
    }

    private Slice<MemberView> search(Paging paging) {
        return members.search(list.search(), list.filter("role", Role.class), paging);
    }

    private TemplateInstance rolePage(MemberView member, Form form) {
        return Templates.role(member, members.isLastAdmin(member), form, roleChoices());
    }

    private TemplateInstance removalPage(UUID id, Form form) {
        MemberView member = members.findForRemoval(id);
        Message action = member.isReader() ? Message.of("member_leave") : Message.of("member_remove");
        return Templates.remove(member, action, members.isLastAdmin(member), form);
    }
}
