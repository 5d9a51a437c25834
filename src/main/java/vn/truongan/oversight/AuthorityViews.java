package vn.truongan.oversight;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vn.truongan.organisation.Organisations;
import vn.truongan.province.Province;
import vn.truongan.site.TransmitterKind;
import vn.truongan.status.Schedule;
import vn.truongan.status.Situation;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.task.Agenda;
import vn.truongan.task.Task;
import vn.truongan.text.Message;
import vn.truongan.time.PortalClock;
import vn.truongan.web.Address;
import vn.truongan.web.Choice;
import vn.truongan.web.CsvExports;
import vn.truongan.web.ListRequest;

/** The first page and the list of sites, as an authority sees them. */
@ApplicationScoped
public class AuthorityViews {
    private static final Paging MOST_IN_NEED = Paging.first(10);

    @CheckedTemplate(basePath = "oversight")
    static class Templates {
        static native TemplateInstance firstPage(
                Message jurisdiction,
                List<Choice> provinces,
                List<Choice> kinds,
                List<Figure> concerns,
                Slice<Facility> inNeed,
                Address allInNeed,
                List<Task> tasks,
                Breakdown trend,
                Breakdown byKind,
                Breakdown byProvince);

        static native TemplateInstance facilities(
                Slice<Facility> facilities,
                @Nullable LocalDate day,
                List<Choice> situations,
                List<Choice> concerns,
                List<Choice> schedules,
                List<Choice> kinds,
                List<Choice> provinces);
    }

    private final Facilities facilities;
    private final Statistics statistics;
    private final Organisations organisations;
    private final Agenda agenda;
    private final ListRequest list;
    private final CsvExports exports;
    private final PortalClock clock;

    AuthorityViews(
            Facilities facilities,
            Statistics statistics,
            Organisations organisations,
            Agenda agenda,
            ListRequest list,
            CsvExports exports,
            PortalClock clock) {
        this.facilities = facilities;
        this.statistics = statistics;
        this.organisations = organisations;
        this.agenda = agenda;
        this.list = list;
        this.exports = exports;
        this.clock = clock;
    }

    public TemplateInstance firstPage() {
        List<Province> overseen = organisations.jurisdiction();
        Province chosen = list.filter("province", Province::find);
        FacilityFilter scope = FacilityFilter.scope(chosen, list.filter("kind", TransmitterKind.class));
        FacilityFilter inNeed = scope.with(Concern.ANY);
        Message jurisdiction = overseen.size() == Province.all().size()
                ? Message.of("oversight_national")
                : Message.of(
                        "home_jurisdiction",
                        overseen.stream().map(Province::name).toList());
        Statistics.Figures figures = statistics.of(scope);
        return Templates.firstPage(
                jurisdiction,
                choices(overseen),
                kinds(),
                figures.concerns(),
                facilities.search(inNeed, MOST_IN_NEED),
                inNeed.address(),
                agenda.ranked(),
                figures.trend(),
                figures.byKind(),
                figures.byProvince());
    }

    public TemplateInstance facilities() {
        FacilityFilter filter = filter();
        return Templates.facilities(
                facilities.search(filter, list.paging()),
                filter.day(),
                Choice.of(List.of(Situation.values())),
                Choice.of(List.of(Concern.values())),
                Choice.of(List.of(Schedule.values())),
                kinds(),
                choices(organisations.jurisdiction()));
    }

    public Response facilitiesAsCsv() {
        return exports.of("sites.csv", facilities.search(filter(), Paging.ALL).items(), FacilitySheet.COLUMNS);
    }

    Response facilitiesAsWorkbook() {
        FacilityFilter filter = filter();
        return FacilitySheet.of(
                        facilities.search(filter, Paging.ALL).items(),
                        organisations.own().name(),
                        requireNonNullElse(filter.day(), clock.today()))
                .download();
    }

    private FacilityFilter filter() {
        return FacilityFilter.of(list, clock.today());
    }

    private static List<Choice> kinds() {
        return Choice.of(List.of(TransmitterKind.values()));
    }

    private static List<Choice> choices(List<Province> provinces) {
        return provinces.stream()
                .map(province -> new Choice(province.code(), province.name()))
                .toList();
    }
}
