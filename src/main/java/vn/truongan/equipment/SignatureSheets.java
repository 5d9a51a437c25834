package vn.truongan.equipment;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import vn.truongan.report.paper.Paper;
import vn.truongan.report.paper.Pdfs;
import vn.truongan.site.SiteView;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;
import vn.truongan.time.PortalClock;
import vn.truongan.web.Installation;

/** The register on paper, with room for each recipient's signature. Each site begins a page. */
@ApplicationScoped
@Transactional
class SignatureSheets {
    private static final Paging MOST_ROWS = Paging.first(1000);

    @CheckedTemplate(basePath = Pdfs.TEMPLATES)
    static class Templates {
        static native TemplateInstance equipmentSheet(
                List<SiteSheet> sheets, long omitted, LocalDate day, boolean demo);
    }

    record SiteSheet(String employerName, String siteName, List<EquipmentView> entries) {}

    private final Equipment equipment;
    private final Tenant tenant;
    private final Installation installation;
    private final PortalClock clock;

    SignatureSheets(Equipment equipment, Tenant tenant, Installation installation, PortalClock clock) {
        this.equipment = equipment;
        this.tenant = tenant;
        this.installation = installation;
        this.clock = clock;
    }

    Paper ofSite(SiteView site, EquipmentFilter filter) {
        return print(site.employerName(), filter);
    }

    Paper ofAllSites(EquipmentFilter filter) {
        return print(tenant.caller().require(OrganisationKind.EMPLOYER).organisationName(), filter);
    }

    private Paper print(String employerName, EquipmentFilter filter) {
        Slice<EquipmentView> entries = equipment.toSignFor(filter, MOST_ROWS);
        if (entries.items().isEmpty()) {
            throw Refusal.conflict(Message.of("equipment_nothing_to_sign"));
        }
        List<SiteSheet> sheets = entries.items().stream()
                .collect(Collectors.groupingBy(EquipmentView::siteId, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(own -> new SiteSheet(employerName, own.get(0).siteName(), own))
                .toList();
        long omitted = entries.total() - entries.items().size();
        return Paper.pdf(
                "so-cap-phat-phuong-tien-bao-ve",
                Pdfs.print(Templates.equipmentSheet(sheets, omitted, clock.today(), installation.isDemo())));
    }
}
