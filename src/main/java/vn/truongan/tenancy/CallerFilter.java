package vn.truongan.tenancy;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.ws.rs.container.ContainerRequestContext;
import java.util.List;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;

/**
 * Resolves the tenant, once for each request. A page names its organisation in its address, so two tabs can show two
 * of them. An API client has one, or names it in a header.
 */
class CallerFilter {

    private static final String ORGANISATION_HEADER = "Organisation-Id";

    private final SecurityIdentity identity;
    private final Tenant tenant;
    private final Memberships memberships;

    CallerFilter(SecurityIdentity identity, Tenant tenant, Memberships memberships) {
        this.identity = identity;
        this.tenant = tenant;
        this.memberships = memberships;
    }

    @ServerRequestFilter
    void resolve(ContainerRequestContext request) {
        if (!(identity.getPrincipal() instanceof JsonWebToken token)) {
            return;
        }
        Person person =
                new Person(token.getSubject(), token.<String>claim("name").orElse(token.getName()));
        tenant.identify(person);

        String inAddress = request.getUriInfo().getPathParameters().getFirst("organisation");
        if (inAddress != null) {
            tenant.actAs(named(person, inAddress));
        } else if (request.getUriInfo().getPath().startsWith("/api/")) {
            String inHeader = request.getHeaderString(ORGANISATION_HEADER);
            tenant.actAs(inHeader == null ? only(person) : named(person, inHeader));
        }
    }

    private Caller named(Person person, String organisationId) {
        return memberships.of(person).stream()
                .filter(caller -> caller.organisationId().toString().equals(organisationId))
                .findFirst()
                .orElseThrow(Refusal::notFound);
    }

    private Caller only(Person person) {
        List<Caller> callers = memberships.of(person);
        if (callers.isEmpty()) {
            throw Refusal.of(Refusal.Kind.FORBIDDEN, Message.of("refusal_no_membership"));
        }
        if (callers.size() > 1) {
            throw Refusal.of(Refusal.Kind.MALFORMED, Message.of("refusal_which_organisation", ORGANISATION_HEADER));
        }
        return callers.get(0);
    }
}
