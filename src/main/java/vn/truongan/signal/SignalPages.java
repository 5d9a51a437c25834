package vn.truongan.signal;

import static vn.truongan.web.CsvExports.column;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import vn.truongan.organisation.Organisations;
import vn.truongan.regulation.Verdict;
import vn.truongan.status.Declared;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.survey.EnteredBy;
import vn.truongan.survey.SurveyExportPages;
import vn.truongan.survey.SurveyView;
import vn.truongan.text.Message;
import vn.truongan.web.Choice;
import vn.truongan.web.CsvExports;
import vn.truongan.web.ListRequest;
import vn.truongan.web.Portal;

@Path(Portal.PAGES)
@Produces(MediaType.TEXT_HTML)
public class SignalPages {
    @CheckedTemplate(basePath = "signal")
    static class Templates {
        static native TemplateInstance list(
                Slice<Signal> signals,
                List<SignalKind> rules,
                List<Choice> kinds,
                List<Choice> authors,
                List<Choice> provinces,
                Message scope);

        static native TemplateInstance show(
                Signal signal, Slice<SurveyView> surveys, List<Choice> verdicts, Message scope);
    }

    private static final List<SignalKind> KINDS = List.of(SignalKind.values());
    private static final Message SCOPE = Message.of("signal_scope", Thresholds.MONTHS_LOOKED_BACK);

    private final Signals signals;
    private final Organisations organisations;
    private final ListRequest list;
    private final CsvExports exports;

    SignalPages(Signals signals, Organisations organisations, ListRequest list, CsvExports exports) {
        this.signals = signals;
        this.organisations = organisations;
        this.list = list;
        this.exports = exports;
    }

    @GET
    @Path("signals")
    public TemplateInstance list() {
        Slice<Signal> found = signals.search(SignalFilter.of(list), list.paging());
        List<Choice> provinces = organisations.jurisdiction().stream()
                .map(province -> new Choice(province.code(), province.name()))
                .toList();
        return Templates.list(found, KINDS, Choice.of(KINDS), Choice.of(List.of(EnteredBy.values())), provinces, SCOPE);
    }

    @GET
    @Path("signals.csv")
    public Response export() {
        return exports.of(
                "signals.csv",
                signals.search(SignalFilter.of(list), Paging.ALL).items(),
                List.of(
                        column("signal_kind", Signal::kind),
                        column("outside_entered_by", Signal::who),
                        column("status_declared", signal -> signal.declared() ? Declared.OUTSIDE_RESULT : null),
                        column("signal_what", Signal::summary),
                        column("signal_latest", Signal::latestOn),
                        column("signal_rule", signal -> signal.kind().rule()),
                        column("signal_cause", signal -> signal.kind().ordinaryCause())));
    }

    @GET
    @Path("signals/{id}")
    public TemplateInstance show(@RestPath UUID id) {
        Signal signal = signals.find(id);
        return Templates.show(
                signal, surveysBehind(signal, list.paging()), Choice.of(List.of(Verdict.values())), SCOPE);
    }

    @GET
    @Path("signals/{id}.csv")
    public Response exportSurveys(@RestPath UUID id) {
        return exports.of(
                "surveys.csv", surveysBehind(signals.find(id), Paging.ALL).items(), SurveyExportPages.COLUMNS);
    }

    private Slice<SurveyView> surveysBehind(Signal signal, Paging paging) {
        return signals.surveysBehind(signal, list.search(), list.filter("verdict", Verdict.class), paging);
    }
}
