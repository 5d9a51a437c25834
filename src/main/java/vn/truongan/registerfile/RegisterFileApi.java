package vn.truongan.registerfile;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import vn.truongan.input.Fields;
import vn.truongan.input.Upload;
import vn.truongan.web.ListRequest;
import vn.truongan.web.Portal;

@Path(Portal.API)
@Tag(name = "Sites")
public class RegisterFileApi {

    private static final String FILE_NAME = "fileName";

    private final RegisterImports imports;
    private final RegisterExports exports;
    private final ListRequest list;

    RegisterFileApi(RegisterImports imports, RegisterExports exports, ListRequest list) {
        this.imports = imports;
        this.exports = exports;
        this.list = list;
    }

    @POST
    @Path("register/imports")
    @ResponseStatus(201)
    @APIResponseSchema(value = ImportView.class, responseCode = "201")
    @Operation(
            summary = "Preview a spreadsheet of sites, transmitters and points",
            description = "Optional parameters: fileName, decimal, frequencyUnit, powerUnit, timeUnit")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_OCTET_STREAM,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    public ImportView preview(UriInfo address, byte[] body) {
        Fields fields = Fields.of(address.getQueryParameters())
                .only(Stream.concat(
                                Stream.of(FILE_NAME),
                                Stream.of(Ambiguity.values()).map(Ambiguity::parameter))
                        .toList());
        return imports.find(
                imports.preview(new Upload(requireNonNullElse(fields.optional(FILE_NAME), ""), body), fields));
    }

    @GET
    @Path("register/imports/{id}")
    @Operation(summary = "An import in figures")
    public ImportView show(@RestPath UUID id) {
        return imports.find(id);
    }

    @GET
    @Path("register/imports/{id}/changes")
    @Operation(
            summary = "An import's changes, those that bear on a status first",
            description = "Parameters: q, outcome, part, caution, page")
    public ListRequest.Items<PlannedChange> changes(@RestPath UUID id) {
        return list.items(imports.changes(id, ImportLines.Filter.of(list), list.paging()));
    }

    @POST
    @Path("register/imports/{id}/apply")
    @Operation(
            summary = "Apply a previewed import, all or nothing",
            description = "409 if it would no longer make the changes that were previewed")
    public ImportView apply(@RestPath UUID id) {
        imports.apply(id, null);
        return imports.find(id);
    }

    @GET
    @Path("register/export.xlsx")
    @Produces(RegisterExports.XLSX)
    @Operation(summary = "Every site, transmitter and point, as a workbook that can be imported")
    public Response export() {
        return exports.download();
    }

    @GET
    @Path("register/template.xlsx")
    @Produces(RegisterExports.XLSX)
    @Operation(summary = "An empty workbook to fill in")
    public Response template() {
        return exports.template();
    }
}
