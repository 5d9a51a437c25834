package vn.truongan.report;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;
import vn.truongan.web.Form;
import vn.truongan.web.WebConfig;

/** Tells whoever holds a report whether it still stands. Nobody signs in. */
@Path(CheckPages.PATH)
@Produces(MediaType.TEXT_HTML)
public class CheckPages {

    static final String PATH = "/check";

    @CheckedTemplate(basePath = "report")
    static class Templates {
        static native TemplateInstance askCode(Form form);

        static native TemplateInstance checked(ReportCheck.View report);
    }

    private final IssuedReports reports;

    CheckPages(IssuedReports reports) {
        this.reports = reports;
    }

    static String link(WebConfig config, CheckCode code) {
        return config.url() + PATH + "/" + code;
    }

    @GET
    public Response typed(@RestQuery @Nullable String code) {
        return code == null
                ? answer(Response.Status.OK, Templates.askCode(new Form("report", Map.of(), null)))
                : scanned(code);
    }

    @GET
    @Path("{code}")
    public Response scanned(@RestPath String code) {
        Optional<CheckCode> parsed = CheckCode.parse(code);
        if (parsed.isEmpty()) {
            return askAgain(code, Message.of("report_code_malformed"));
        }
        return reports.check(parsed.get())
                .map(report -> answer(Response.Status.OK, Templates.checked(report)))
                .orElseGet(() -> askAgain(code, Message.of("report_code_unknown")));
    }

    private static Response askAgain(String typed, Message why) {
        Form form = new Form("report", Map.of("code", List.of(typed)), Refusal.invalid("code", why));
        return answer(Response.Status.NOT_FOUND, Templates.askCode(form));
    }

    /** A cached answer could outlive a withdrawal, and a search engine would publish the code. */
    private static Response answer(Response.Status status, TemplateInstance page) {
        return Response.status(status)
                .entity(page)
                .header(HttpHeaders.CACHE_CONTROL, "no-store")
                .header("X-Robots-Tag", "noindex")
                .build();
    }
}
