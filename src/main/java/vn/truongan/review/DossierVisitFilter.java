package vn.truongan.review;

import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import vn.truongan.input.Ids;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;

/** Notes an authority's reading of any page, file or API route of a site, so that a new one cannot be read unseen. */
class DossierVisitFilter {
    private static final Pattern OF_A_SITE = Pattern.compile("/sites/([^/.]+)");
    private static final int AFTER_THE_CALLER_IS_KNOWN = Priorities.USER + 1;

    private final Tenant tenant;
    private final DossierVisits visits;

    DossierVisitFilter(Tenant tenant, DossierVisits visits) {
        this.tenant = tenant;
        this.visits = visits;
    }

    @ServerRequestFilter(priority = AFTER_THE_CALLER_IS_KNOWN)
    void note(ContainerRequestContext request) {
        Matcher site = OF_A_SITE.matcher(request.getUriInfo().getPath());
        boolean namesASite =
                site.find() && request.getUriInfo().getPathParameters().containsValue(List.of(site.group(1)));
        if (namesASite
                && tenant.callerIfAny()
                        .filter(caller -> caller.is(OrganisationKind.AUTHORITY))
                        .isPresent()) {
            visits.note(Ids.parse(site.group(1)));
        }
    }
}
