package vn.truongan.notification;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import vn.truongan.tenancy.Tenant;
import vn.truongan.web.RequestLanguage;

/** On each page of an organisation, notes the reader's address and language, and counts their unread notices. */
class ReaderFilter {

    private final SecurityIdentity identity;
    private final Tenant tenant;
    private final Recipients recipients;
    private final Notices notices;
    private final Unread unread;
    private final RequestLanguage language;

    ReaderFilter(
            SecurityIdentity identity,
            Tenant tenant,
            Recipients recipients,
            Notices notices,
            Unread unread,
            RequestLanguage language) {
        this.identity = identity;
        this.tenant = tenant;
        this.recipients = recipients;
        this.notices = notices;
        this.unread = unread;
        this.language = language;
    }

    /** After the filter that resolves the tenant. */
    @ServerRequestFilter(priority = Priorities.USER + 1)
    void note(ContainerRequestContext request) {
        boolean page = request.getUriInfo().getPath().startsWith("/o/");
        if (page && tenant.callerIfAny().isPresent() && identity.getPrincipal() instanceof JsonWebToken token) {
            String address = token.<String>claim("email").orElse(null);
            boolean verified = token.claim("email_verified")
                    .map(claim -> Boolean.parseBoolean(claim.toString()))
                    .orElse(false);
            QuarkusTransaction.requiringNew().run(() -> {
                recipients.note(address, verified, language.current());
                unread.set(notices.unreadCountUpTo(Unread.MOST_SHOWN + 1));
            });
        }
    }
}
