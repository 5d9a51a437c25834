package vn.truongan.notification;

import io.quarkus.logging.Log;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Role;
import vn.truongan.tenancy.Tenant;

/** Lets a job act for one organisation after another, under the same row security as their members. */
@ApplicationScoped
class Backstage {

    private final Tenant tenant;

    Backstage(Tenant tenant) {
        this.tenant = tenant;
    }

    /** One failure must not hold up the rest. It is tried again in the next run. */
    static <T> void forEach(List<T> items, String what, Consumer<T> work) {
        for (T item : items) {
            try {
                work.accept(item);
            } catch (RuntimeException failure) {
                Log.errorf(failure, "Could not %s for %s", what, item);
            }
        }
    }

    /** As the operator, who can list organisations but sees none of their records. */
    void actAsPortal() {
        tenant.actAs(Caller.PORTAL);
    }

    void actFor(UUID organisationId) {
        // Row security goes by the id alone. As a viewer of the operator's kind, no use case lets a job write.
        tenant.actAs(new Caller(Caller.PORTAL.person(), organisationId, OrganisationKind.OPERATOR, "", Role.VIEWER));
    }
}
