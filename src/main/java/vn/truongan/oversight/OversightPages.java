package vn.truongan.oversight;

import static vn.truongan.web.CsvExports.column;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.web.CsvExports;
import vn.truongan.web.ListRequest;
import vn.truongan.web.Portal;

@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class OversightPages {

    @CheckedTemplate(basePath = "oversight")
    static class Templates {
        static native TemplateInstance moves(Slice<SiteMoves.Move> moves);
    }

    private final AuthorityViews views;
    private final SiteMoves moves;
    private final ListRequest list;
    private final CsvExports exports;

    OversightPages(AuthorityViews views, SiteMoves moves, ListRequest list, CsvExports exports) {
        this.views = views;
        this.moves = moves;
        this.list = list;
        this.exports = exports;
    }

    @GET
    @Path("sites.xlsx")
    public Response facilities() {
        return views.facilitiesAsWorkbook();
    }

    @GET
    @Path("moves")
    public TemplateInstance moves() {
        return Templates.moves(moves.search(list.search(), null, list.paging()));
    }

    @GET
    @Path("moves.csv")
    public Response exportMoves() {
        return exports.of(
                "moves.csv",
                moves.search(list.search(), null, Paging.ALL).items(),
                List.of(
                        column("term_time", SiteMoves.Move::movedAt),
                        column("term_site", SiteMoves.Move::siteName),
                        column("term_employer", SiteMoves.Move::employerName),
                        column("move_from", move -> move.from().name()),
                        column("move_to", move -> move.to().name()),
                        column("move_exposure", SiteMoves.Move::exposure)));
    }
}
