package vn.truongan.member;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.input.Edits;
import vn.truongan.input.Fields;
import vn.truongan.storage.Condition;
import vn.truongan.storage.Lists;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.Memberships;
import vn.truongan.tenancy.Role;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;

/** The people of the caller's organisation. It always keeps one of them as an admin. */
@ApplicationScoped
@Transactional
public class Members {

    static final List<Role> ROLES = List.of(Role.values());

    private static final String FROM = "from Membership m";

    private final Lists lists;
    private final Memberships memberships;
    private final Invitations invitations;
    private final Turns turns;
    private final Tenant tenant;
    private final EventLog events;

    Members(
            Lists lists,
            Memberships memberships,
            Invitations invitations,
            Turns turns,
            Tenant tenant,
            EventLog events) {
        this.lists = lists;
        this.memberships = memberships;
        this.invitations = invitations;
        this.turns = turns;
        this.tenant = tenant;
        this.events = events;
    }

    Slice<MemberView> search(String words, @Nullable Role role, Paging paging) {
        Condition where = people().and(Condition.search("m.search", words)).and("m.role = :role", "role", role);
        return lists.slice(Membership.class, FROM, where, "m.search, m.id", paging)
                .map(member -> member.viewFor(tenant.caller()));
    }

    MemberView findForChange(UUID id) {
        return find(id).viewFor(tenant.caller().requireAdmin().requireUnsuspended());
    }

    MemberView findForRemoval(UUID id) {
        return removable(find(id), tenant.caller());
    }

    public void changeRole(UUID id, Fields fields) {
        Caller admin = turns.take().requireAdmin().requireUnsuspended();
        Membership membership = find(id);
        MemberView member = membership.viewFor(admin);
        Role role = fields.constant("role", ROLES);
        if (Edits.changes(fields, member.version(), member.role(), role)) {
            requireAnotherAdminThan(member);
            membership.become(role);
            if (role != Role.ADMIN) {
                invitations.revokeAllBy(membership.subject());
            }
            events.record(EventKind.MEMBER_ROLE_CHANGED.of(id, member.name()).as(role));
        }
    }

    /** An admin removes anyone, and anyone leaves. Says whether it was the caller who left. */
    public boolean remove(UUID id) {
        Caller caller = turns.take();
        if (events.has(EventKind.MEMBER_REMOVED, id)) {
            caller.requireAdmin();
            return false;
        }
        Membership membership = find(id);
        MemberView member = removable(membership, caller);
        requireAnotherAdminThan(member);
        invitations.revokeAllBy(membership.subject());
        memberships.remove(caller.organisationId(), membership.subject());
        events.record((member.isReader() ? EventKind.MEMBER_LEFT : EventKind.MEMBER_REMOVED).of(id, member.name()));
        return member.isReader();
    }

    boolean isLastAdmin(MemberView member) {
        return member.role() == Role.ADMIN
                && memberships.adminNames(tenant.caller().organisationId()).size() == 1;
    }

    private void requireAnotherAdminThan(MemberView member) {
        if (isLastAdmin(member)) {
            throw Refusal.conflict(Message.of("member_last_admin", member.name()));
        }
    }

    private static MemberView removable(Membership membership, Caller caller) {
        MemberView member = membership.viewFor(caller);
        if (!member.isReader()) {
            caller.requireAdmin();
        }
        return member;
    }

    private Membership find(UUID id) {
        return lists.one(Membership.class, FROM, people().and("m.id = :id", "id", id))
                .orElseThrow(Refusal::notFound);
    }

    /** API clients are managed as credentials. */
    private Condition people() {
        return Condition.of(
                "m.organisationId = :own and not m.apiClient",
                "own",
                tenant.caller().organisationId());
    }
}
