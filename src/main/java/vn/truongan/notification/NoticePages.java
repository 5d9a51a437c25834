package vn.truongan.notification;

import static vn.truongan.web.CsvExports.column;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import vn.truongan.input.Fields;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.text.Message;
import vn.truongan.web.Choice;
import vn.truongan.web.CsvExports;
import vn.truongan.web.Forms;
import vn.truongan.web.Frame;
import vn.truongan.web.ListRequest;
import vn.truongan.web.Portal;

@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class NoticePages {

    private static final String UNREAD = "UNREAD";

    @CheckedTemplate(basePath = "notification")
    static class Templates {
        static native TemplateInstance list(
                Slice<NoticeView> notices, List<Choice> kinds, List<Choice> shows, long lastPosition, MailStatus mail);
    }

    private final Notices notices;
    private final Recipients recipients;
    private final ListRequest list;
    private final Forms forms;
    private final Frame frame;
    private final CsvExports exports;

    NoticePages(
            Notices notices, Recipients recipients, ListRequest list, Forms forms, Frame frame, CsvExports exports) {
        this.notices = notices;
        this.recipients = recipients;
        this.list = list;
        this.forms = forms;
        this.frame = frame;
        this.exports = exports;
    }

    @GET
    @Path("notices")
    public TemplateInstance list() {
        // Read first, so that it covers no notice that the page does not know of.
        long lastPosition = notices.lastPosition();
        return Templates.list(
                search(list.paging()),
                Choice.of(List.of(NoticeKind.values())),
                List.of(new Choice(UNREAD, Message.of("notice_unread"))),
                lastPosition,
                recipients.status());
    }

    @GET
    @Path("notices.csv")
    public Response export() {
        return exports.ofLong(
                "notices.csv",
                this::search,
                List.of(
                        column("term_time", NoticeView::happenedAt),
                        column("notice_kind", NoticeView::kind),
                        column("notice_title", NoticeView::title),
                        column("calendar_detail", NoticeView::detail),
                        column("term_reason", NoticeView::reason),
                        column("notice_party", NoticeView::party),
                        column("term_state", NoticeView::state),
                        column("status_declared", notice -> notice.declared() ? Message.of("status_declared") : null)));
    }

    /** Marks it read, and leads on to what it is about. */
    @GET
    @Path("notices/{id}")
    public Response open(@RestPath UUID id) {
        return Response.seeOther(URI.create(frame.home() + notices.open(id).path()))
                .build();
    }

    @POST
    @Path("notices/read")
    public Response markAllRead() {
        Fields fields = forms.fieldsOf(forms.asPosted("notice"));
        notices.markAllRead(fields.checked(fields.wholeNumber("upTo", 0, Integer.MAX_VALUE)));
        return forms.redirect(new Forms.Done("/notices", "done_notices_read"));
    }

    private Slice<NoticeView> search(Paging paging) {
        boolean unreadOnly = list.filter("show", value -> Optional.of(value).filter(UNREAD::equals)) != null;
        return notices.search(list.search(), list.filter("kind", NoticeKind.class), unreadOnly, paging);
    }
}
