package vn.truongan.report;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import vn.truongan.report.paper.Paper;
import vn.truongan.web.Portal;

@Path(Portal.API)
@Tag(name = "Reports")
public class ReportApi {

    private final IssuedReports reports;
    private final OrderPapers orderPapers;

    ReportApi(IssuedReports reports, OrderPapers orderPapers) {
        this.reports = reports;
        this.orderPapers = orderPapers;
    }

    @GET
    @Path("surveys/{id}/report.pdf")
    @Operation(summary = "A survey's report, as it was issued")
    @APIResponse(responseCode = "200", content = @Content(mediaType = Paper.PDF))
    public Response report(@RestPath UUID id) {
        return reports.pdf(id).download();
    }

    @GET
    @Path("orders/{id}/template.xlsx")
    @Operation(summary = "A workbook of an open order's points, to fill in and upload")
    @APIResponse(responseCode = "200", content = @Content(mediaType = Paper.XLSX))
    public Response template(@RestPath UUID id) {
        return orderPapers.template(id).download();
    }

    @GET
    @Path("orders/{id}/field-sheet.pdf")
    @Operation(summary = "A sheet of an open order's points, to fill in by hand")
    @APIResponse(responseCode = "200", content = @Content(mediaType = Paper.PDF))
    public Response fieldSheet(@RestPath UUID id) {
        return orderPapers.fieldSheet(id).download();
    }
}
