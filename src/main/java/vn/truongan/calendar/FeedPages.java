package vn.truongan.calendar;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import vn.truongan.web.Form;
import vn.truongan.web.Forms;
import vn.truongan.web.Portal;
import vn.truongan.web.RequestLanguage;
import vn.truongan.web.WebConfig;

/** Making and revoking the address of one's feed. */
@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class FeedPages {

    private static final String TOPIC = "feed";

    @CheckedTemplate(basePath = "calendar")
    static class Templates {
        static native TemplateInstance feeds(List<FeedView> feeds, boolean hasOwn, Form form);

        static native TemplateInstance created(String address);

        static native TemplateInstance revoke(FeedView feed, Form form);
    }

    private final Feeds feeds;
    private final Forms forms;
    private final RequestLanguage language;
    private final WebConfig config;

    FeedPages(Feeds feeds, Forms forms, RequestLanguage language, WebConfig config) {
        this.feeds = feeds;
        this.forms = forms;
        this.language = language;
        this.config = config;
    }

    @GET
    @Path("calendar/feeds")
    public TemplateInstance list() {
        return page(forms.blank(TOPIC));
    }

    @POST
    @Path("calendar/feeds")
    public Response create() {
        return forms.answer(
                TOPIC,
                fields -> Response.ok(
                                Templates.created(PublicFeedPages.address(config, feeds.create(language.current()))))
                        .build(),
                this::page);
    }

    @GET
    @Path("calendar/feeds/{id}/revoke")
    public TemplateInstance confirmRevoke(@RestPath UUID id) {
        return Templates.revoke(feeds.find(id), forms.blank(TOPIC));
    }

    @POST
    @Path("calendar/feeds/{id}/revoke")
    public Response revoke(@RestPath UUID id) {
        feeds.revoke(id);
        return forms.redirect(new Forms.Done("/calendar/feeds", "done_feed_revoked"));
    }

    private TemplateInstance page(Form form) {
        List<FeedView> visible = feeds.visible();
        return Templates.feeds(visible, visible.stream().anyMatch(FeedView::own), form);
    }
}
