package vn.truongan.filing;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import vn.truongan.input.JsonFields;
import vn.truongan.input.Reason;
import vn.truongan.report.paper.Paper;
import vn.truongan.web.ListRequest;
import vn.truongan.web.Portal;

@Path(Portal.API)
@Tag(name = "Yearly reports")
public class FilingApi {
    public record Submission(
            int year,

            @Schema(description = "Left out, every province that is unfiled or has returned its report") @Nullable
            String province,

            @Schema(description = "Required in place of a report that was not returned") @Nullable
            String note) {}

    private final Roll roll;
    private final DraftReports drafts;
    private final Filings filings;
    private final Submissions submissions;
    private final FilingDecisions decisions;
    private final ReportRequest request;
    private final ListRequest list;

    FilingApi(
            Roll roll,
            DraftReports drafts,
            Filings filings,
            Submissions submissions,
            FilingDecisions decisions,
            ReportRequest request,
            ListRequest list) {
        this.roll = roll;
        this.drafts = drafts;
        this.filings = filings;
        this.submissions = submissions;
        this.decisions = decisions;
        this.request = request;
        this.list = list;
    }

    @GET
    @Path("reports")
    @Operation(summary = "The reports owed for a year, by year, q, province, kind, state and late")
    public ListRequest.Items<OwedReport> roll() {
        return list.items(roll.search(request.year(), RollFilter.of(list), list.paging()));
    }

    @GET
    @Path("reports/yearly.pdf")
    @Operation(summary = "The caller's report as it would be today, by year and province; an authority's summary")
    @APIResponse(responseCode = "200", content = @Content(mediaType = Paper.PDF))
    public Response draftPdf() {
        return drafts.of(request.year(), request.province()).pdf().download();
    }

    @GET
    @Path("reports/yearly.xlsx")
    @Operation(summary = "The same, with every row")
    @APIResponse(responseCode = "200", content = @Content(mediaType = Paper.XLSX))
    public Response draftWorkbook() {
        return drafts.of(request.year(), request.province()).workbook().download();
    }

    @POST
    @Path("reports")
    @ResponseStatus(201)
    @APIResponseSchema(value = ListRequest.Items.class, responseCode = "201")
    @Operation(summary = "Submit reports, which freezes their files and figures")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = Submission.class)))
    public ListRequest.Items<FilingView> submit(byte[] body) {
        return ListRequest.Items.all(submissions.submit(JsonFields.of(body, Submission.class)));
    }

    @GET
    @Path("reports/{id}")
    @Operation(summary = "One version of a submitted report")
    public FilingView show(@RestPath UUID id) {
        return filings.find(id);
    }

    @GET
    @Path("reports/{id}/versions")
    @Operation(summary = "All its versions, latest first")
    public ListRequest.Items<FilingView> versions(@RestPath UUID id) {
        return ListRequest.Items.all(filings.versionsOf(filings.find(id)));
    }

    @GET
    @Path("reports/{id}/report.pdf")
    @Operation(summary = "Its PDF, as submitted")
    @APIResponse(responseCode = "200", content = @Content(mediaType = Paper.PDF))
    public Response pdf(@RestPath UUID id) {
        return filings.pdf(id).download();
    }

    @GET
    @Path("reports/{id}/report.xlsx")
    @Operation(summary = "Its workbook, as submitted")
    @APIResponse(responseCode = "200", content = @Content(mediaType = Paper.XLSX))
    public Response workbook(@RestPath UUID id) {
        return filings.workbook(id).download();
    }

    @POST
    @Path("reports/{id}/accept")
    @Operation(summary = "As an authority, accept it")
    public FilingView accept(@RestPath UUID id) {
        return decisions.accept(id);
    }

    @POST
    @Path("reports/{id}/return")
    @Operation(summary = "As an authority, return it")
    @RequestBody(
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Reason.class)))
    public FilingView sendBack(@RestPath UUID id, byte[] body) {
        return decisions.sendBack(id, JsonFields.of(body, Reason.class));
    }
}
