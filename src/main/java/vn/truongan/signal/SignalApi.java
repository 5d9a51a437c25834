package vn.truongan.signal;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.LocalDate;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import vn.truongan.regulation.Verdict;
import vn.truongan.survey.SurveyJson;
import vn.truongan.text.Language;
import vn.truongan.web.ListRequest;
import vn.truongan.web.Portal;
import vn.truongan.web.RequestLanguage;

@Path(Portal.API)
@Tag(name = "Signals")
public class SignalApi {
    @Schema(name = "Signal")
    public record SignalJson(
            UUID id,
            SignalKind kind,
            String who,
            boolean declared,
            String summary,
            String rule,
            long surveys,
            long sites,
            LocalDate latestOn) {
        static SignalJson of(Signal signal, Language reader) {
            return new SignalJson(
                    signal.id(),
                    signal.kind(),
                    signal.who().in(reader),
                    signal.declared(),
                    signal.summary().in(reader),
                    signal.kind().rule().in(reader),
                    signal.surveys(),
                    signal.sites(),
                    signal.latestOn());
        }
    }

    private final Signals signals;
    private final ListRequest list;
    private final RequestLanguage language;

    SignalApi(Signals signals, ListRequest list, RequestLanguage language) {
        this.signals = signals;
        this.list = list;
        this.language = language;
    }

    @GET
    @Path("signals")
    @Operation(
            summary = "Patterns worth a look in the authority's provinces, latest first",
            description = "Parameters: q, kind, enteredBy, province, page")
    public ListRequest.Items<SignalJson> list() {
        return list.items(signals.search(SignalFilter.of(list), list.paging())
                .map(signal -> SignalJson.of(signal, language.current())));
    }

    @GET
    @Path("signals/{id}/surveys")
    @Operation(summary = "The surveys behind a signal", description = "Parameters: q, verdict, page")
    public ListRequest.Items<SurveyJson> surveys(@RestPath UUID id) {
        return list.items(signals.surveysBehind(
                        signals.find(id), list.search(), list.filter("verdict", Verdict.class), list.paging())
                .map(SurveyJson::inList));
    }
}
