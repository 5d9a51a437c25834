package vn.truongan.tenancy;

import java.util.UUID;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;

/** A person acting for one organisation. */
public record Caller(Person person, UUID organisationId, OrganisationKind kind, String organisationName, Role role) {

    /** The portal itself, setting up. The id is that of the operator's organisation in the first migration. */
    public static final Caller PORTAL = new Caller(
            new Person("portal", "Trường An"), new UUID(0, 1), OrganisationKind.OPERATOR, "Trường An", Role.ADMIN);

    public boolean is(OrganisationKind wanted) {
        return kind == wanted;
    }

    public boolean writesAs(OrganisationKind wanted) {
        return is(wanted) && role != Role.VIEWER;
    }

    public Caller require(OrganisationKind wanted) {
        if (!is(wanted)) {
            throw Refusal.of(Refusal.Kind.FORBIDDEN, Message.of("refusal_wrong_kind", wanted));
        }
        return this;
    }

    public Caller requireAdmin() {
        if (role != Role.ADMIN) {
            throw Refusal.of(Refusal.Kind.FORBIDDEN, Message.of("organisation_admins_only"));
        }
        return this;
    }

    public Caller requireWriter(OrganisationKind wanted) {
        if (!require(wanted).writesAs(wanted)) {
            throw Refusal.of(Refusal.Kind.FORBIDDEN, Message.of("refusal_viewer"));
        }
        return this;
    }
}
