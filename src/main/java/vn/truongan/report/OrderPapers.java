package vn.truongan.report;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.UUID;
import vn.truongan.order.OrderView;
import vn.truongan.order.Orders;
import vn.truongan.report.paper.Paper;
import vn.truongan.report.paper.Pdfs;
import vn.truongan.site.Registers;
import vn.truongan.storage.SearchText;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.web.Installation;

/** What a lab takes to the site. */
@ApplicationScoped
class OrderPapers {

    @CheckedTemplate(basePath = Pdfs.TEMPLATES)
    static class Templates {
        static native TemplateInstance fieldSheet(MeasuringPlan plan, boolean demo);
    }

    private static final int LONGEST_NAME = 60;

    private final Orders orders;
    private final Registers registers;
    private final Installation installation;
    private final Tenant tenant;

    OrderPapers(Orders orders, Registers registers, Installation installation, Tenant tenant) {
        this.orders = orders;
        this.registers = registers;
        this.installation = installation;
        this.tenant = tenant;
    }

    Paper template(UUID orderId) {
        MeasuringPlan plan = plan(orderId);
        return Paper.xlsx(fileName("so-do", plan), ReadingsTemplate.of(plan));
    }

    Paper fieldSheet(UUID orderId) {
        MeasuringPlan plan = plan(orderId);
        return Paper.pdf(fileName("phieu-do", plan), Pdfs.print(Templates.fieldSheet(plan, installation.isDemo())));
    }

    /** A lab may read a register only while its order is open. */
    private MeasuringPlan plan(UUID orderId) {
        OrderView order = orders.find(orderId);
        tenant.caller().require(OrganisationKind.LAB);
        return new MeasuringPlan(
                registers.find(order.requireOpen().siteId()).inUse(), order.labName(), order.plannedOn());
    }

    private static String fileName(String kind, MeasuringPlan plan) {
        String name = SearchText.of(kind, plan.register().site().name()).replaceAll("[^a-z0-9]+", "-");
        return name.substring(0, Math.min(name.length(), LONGEST_NAME));
    }
}
