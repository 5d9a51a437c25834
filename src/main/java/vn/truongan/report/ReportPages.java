package vn.truongan.report;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import vn.truongan.web.Portal;

@Path(Portal.PAGES)
public class ReportPages {

    private final IssuedReports reports;
    private final OrderPapers orderPapers;

    ReportPages(IssuedReports reports, OrderPapers orderPapers) {
        this.reports = reports;
        this.orderPapers = orderPapers;
    }

    @GET
    @Path("surveys/{id}/report.pdf")
    public Response report(@RestPath UUID id) {
        return reports.pdf(id).download();
    }

    @GET
    @Path("orders/{id}/template.xlsx")
    public Response template(@RestPath UUID id) {
        return orderPapers.template(id).download();
    }

    @GET
    @Path("orders/{id}/field-sheet.pdf")
    public Response fieldSheet(@RestPath UUID id) {
        return orderPapers.fieldSheet(id).download();
    }
}
