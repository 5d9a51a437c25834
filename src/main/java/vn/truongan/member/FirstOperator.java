package vn.truongan.member;

import io.quarkus.logging.Log;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.control.ActivateRequestContext;
import jakarta.enterprise.event.Observes;
import java.util.UUID;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.Memberships;
import vn.truongan.tenancy.Tenant;
import vn.truongan.web.WebConfig;

/** While nobody operates the portal, each start logs a one-time link that makes its holder the operator. */
@ApplicationScoped
class FirstOperator {

    private final Tenant tenant;
    private final Memberships memberships;
    private final Invitations invitations;
    private final WebConfig config;

    FirstOperator(Tenant tenant, Memberships memberships, Invitations invitations, WebConfig config) {
        this.tenant = tenant;
        this.memberships = memberships;
        this.invitations = invitations;
        this.config = config;
    }

    @ActivateRequestContext
    void atStart(@Observes StartupEvent start) {
        tenant.actAs(Caller.PORTAL);
        UUID operator = Caller.PORTAL.organisationId();
        if (memberships.adminNames(operator).isEmpty()) {
            Log.infof("First operator: %s", JoiningPages.link(config, invitations.inviteAdmin(operator)));
        }
    }
}
