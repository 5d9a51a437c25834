package vn.truongan.order;

import static vn.truongan.web.CsvExports.column;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import vn.truongan.organisation.Labs;
import vn.truongan.organisation.ListedLab;
import vn.truongan.province.Province;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.web.Choice;
import vn.truongan.web.CsvExports;
import vn.truongan.web.ListRequest;
import vn.truongan.web.Portal;

/** The labs that can be ordered from. */
@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class DirectoryPages {

    @CheckedTemplate(basePath = "order")
    static class Templates {
        static native TemplateInstance directory(Slice<ListedLab> labs, List<Choice> provinces);
    }

    private final Labs labs;
    private final ListRequest list;
    private final CsvExports exports;

    DirectoryPages(Labs labs, ListRequest list, CsvExports exports) {
        this.labs = labs;
        this.list = list;
        this.exports = exports;
    }

    @GET
    @Path("orders/labs")
    public TemplateInstance list() {
        return Templates.directory(search(list.paging()), Choice.provinces());
    }

    @GET
    @Path("orders/labs.csv")
    public Response export() {
        return exports.of(
                "labs.csv",
                search(Paging.ALL).items(),
                List.of(
                        column("term_lab", ListedLab::name),
                        column("term_province", ListedLab::provinceName),
                        column("term_address", ListedLab::address),
                        column("organisation_field_phone", ListedLab::phone),
                        column("lab_notice", lab -> lab.notice().citation())));
    }

    private Slice<ListedLab> search(Paging paging) {
        return labs.search(list.search(), list.filter("province", Province::find), paging);
    }
}
