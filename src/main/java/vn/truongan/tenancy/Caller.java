package vn.truongan.tenancy;

import java.util.UUID;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;

/** A person acting for one organisation. */
public record Caller(
        Person person,
        UUID organisationId,
        OrganisationKind kind,
        String organisationName,
        Role role,
        Standing standing) {

    /** The portal itself, setting up. The id is that of the operator's organisation in the first migration. */
    public static final Caller PORTAL = new Caller(
            new Person("portal", "Trường An"), new UUID(0, 1), OrganisationKind.OPERATOR, "Trường An", Role.ADMIN);

    /** For a verified organisation. */
    public Caller(Person person, UUID organisationId, OrganisationKind kind, String organisationName, Role role) {
        this(person, organisationId, kind, organisationName, role, Standing.VERIFIED);
    }

    /** Someone else, acting for the same organisation. */
    public Caller colleague(Person other, Role otherRole) {
        return new Caller(other, organisationId, kind, organisationName, otherRole, standing);
    }

    public boolean is(OrganisationKind wanted) {
        return kind == wanted;
    }

    public boolean writesAs(OrganisationKind wanted) {
        return is(wanted) && role != Role.VIEWER && standing != Standing.SUSPENDED;
    }

    public Caller require(OrganisationKind wanted) {
        if (!is(wanted)) {
            throw Refusal.of(Refusal.Kind.FORBIDDEN, Message.of("refusal_wrong_kind", wanted));
        }
        return this;
    }

    /** The admin of a suspended organisation passes, since it may still read, export and take access away. */
    public Caller requireAdmin() {
        if (role != Role.ADMIN) {
            throw Refusal.of(Refusal.Kind.FORBIDDEN, Message.of("organisation_admins_only"));
        }
        return this;
    }

    public Caller requireUnsuspended() {
        if (standing == Standing.SUSPENDED) {
            throw Refusal.of(Refusal.Kind.FORBIDDEN, Message.of("standing_suspended"));
        }
        return this;
    }

    public Caller requireWriter(OrganisationKind wanted) {
        if (!require(wanted).requireUnsuspended().writesAs(wanted)) {
            throw Refusal.of(Refusal.Kind.FORBIDDEN, Message.of("refusal_viewer"));
        }
        return this;
    }
}
