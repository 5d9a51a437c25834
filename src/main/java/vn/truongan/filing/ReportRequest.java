package vn.truongan.filing;

import jakarta.enterprise.context.RequestScoped;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vn.truongan.province.Province;
import vn.truongan.report.ReportYear;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.time.PortalClock;
import vn.truongan.web.ListRequest;

/** The year and province that an address asks for. */
@RequestScoped
class ReportRequest {
    private final ListRequest list;
    private final Tenant tenant;
    private final PortalClock clock;

    ReportRequest(ListRequest list, Tenant tenant, PortalClock clock) {
        this.list = list;
        this.tenant = tenant;
        this.clock = clock;
    }

    /** This year, unless another is named. An authority is still at work on last year's reports until spring. */
    ReportYear year() {
        ReportYear asked = list.filter("year", this::named);
        if (asked != null) {
            return asked;
        }
        ReportYear current = ReportYear.of(clock.today());
        return tenant.caller().is(OrganisationKind.AUTHORITY)
                ? FilingSeason.on(clock.today()).orElse(current)
                : current;
    }

    @Nullable
    Province province() {
        return list.filter("province", Province::find);
    }

    List<ReportYear> years() {
        return ReportYear.upTo(clock.today());
    }

    private Optional<ReportYear> named(String name) {
        return years().stream().filter(year -> year.toString().equals(name)).findFirst();
    }
}
