package vn.truongan.equipment;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import vn.truongan.audit.EventKind;
import vn.truongan.audit.EventLog;
import vn.truongan.audit.SiteRef;
import vn.truongan.input.Fields;
import vn.truongan.input.Ids;
import vn.truongan.site.SiteView;
import vn.truongan.site.Sites;
import vn.truongan.storage.Condition;
import vn.truongan.storage.Lists;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Sequencer;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;
import vn.truongan.time.PortalClock;

/** Issues equipment, for the first time or in place of the old. Each step gives the ids of the new entries. */
@ApplicationScoped
@Transactional
public class Handouts {
    static final int MAX_REPLACED = 1000;

    private static final int NAMES_IN_AN_EVENT = 3;

    private record Entry(
            SiteRef site, Handout handout, @Nullable UUID replaces) {}

    private record NamedSite(UUID id, String name) {}

    private final Session session;
    private final Lists lists;
    private final Equipment equipment;
    private final Sites sites;
    private final Sequencer sequencer;
    private final Tenant tenant;
    private final EventLog events;
    private final PortalClock clock;

    Handouts(
            Session session,
            Lists lists,
            Equipment equipment,
            Sites sites,
            Sequencer sequencer,
            Tenant tenant,
            EventLog events,
            PortalClock clock) {
        this.session = session;
        this.lists = lists;
        this.equipment = equipment;
        this.sites = sites;
        this.sequencer = sequencer;
        this.tenant = tenant;
        this.events = events;
        this.clock = clock;
    }

    /** The same article to each of several people at one site. */
    public List<UUID> issue(UUID siteId, Fields fields) {
        SiteView site = sites.findForChange(siteId).requireInUse();
        List<Roster.Line> people = Roster.atOneSite(fields);
        return issue(people, line -> new SiteRef(site.employerId(), siteId), fields);
    }

    /** The same, to people at many sites, which the list names. */
    List<UUID> issueAcrossSites(Fields fields) {
        UUID employerId = takeTurnAtAllSites();
        List<Roster.Line> people = Roster.withSites(fields);
        Map<String, List<UUID>> named = sitesNamedIn(people);
        for (Roster.Line line : people) {
            int found = named.getOrDefault(line.siteName(), List.of()).size();
            if (found != 1) {
                Message fault = found == 0
                        ? Message.of("equipment_site_unknown", line.siteName())
                        : Message.of("equipment_site_ambiguous", line.siteName());
                fields.reject("roster", Message.of("form_fault_in_row", line.number(), fault));
            }
        }
        return issue(
                people,
                line -> new SiteRef(
                        employerId, requireNonNull(named.get(line.siteName())).get(0)),
                fields);
    }

    /** Gives each holder of the chosen entries a new article like the old one. */
    public List<UUID> replace(Fields fields) {
        takeTurnAtAllSites();
        Set<UUID> chosen = fields.all("equipmentIds").stream().map(Ids::parse).collect(Collectors.toSet());
        if (chosen.isEmpty()) {
            fields.reject("equipmentIds", Message.of("equipment_choose"));
        } else if (chosen.size() > MAX_REPLACED) {
            fields.reject("equipmentIds", Message.of("equipment_too_many", MAX_REPLACED, chosen.size()));
        }
        ServiceLife life = fields.checked(ServiceLife.read(fields, clock.today()));
        List<EquipmentView> worn = equipment.findAll(chosen);
        List<Entry> entries = new ArrayList<>();
        boolean repeated = isRepeated(fields);
        for (EquipmentView old : worn) {
            if (!repeated) {
                takeBack(old, life.issuedOn());
            }
            Handout renewed =
                    new Handout(old.handout().recipient(), old.handout().article(), life);
            entries.add(new Entry(new SiteRef(old.employerId(), old.siteId()), renewed, old.id()));
        }
        return enter(entries, fields);
    }

    private void takeBack(EquipmentView old, LocalDate day) {
        if (day.isBefore(old.requireReplaceable().issuedOn())) {
            throw Refusal.invalid("issuedOn", Message.of("equipment_before_old", old.worker(), old.issuedOn()));
        }
        session.find(EquipmentIssue.class, old.id()).end(EquipmentState.REPLACED, day, null);
    }

    private List<UUID> issue(List<Roster.Line> people, Function<Roster.Line, SiteRef> siteOf, Fields fields) {
        Article article = Article.read(fields);
        ServiceLife life = fields.checked(ServiceLife.read(fields, clock.today()));
        return enter(
                people.stream()
                        .map(line -> new Entry(siteOf.apply(line), new Handout(line.recipient(), article, life), null))
                        .toList(),
                fields);
    }

    private List<UUID> enter(List<Entry> entries, Fields fields) {
        List<UUID> ids = IntStream.range(0, entries.size())
                .mapToObj(index -> idOf(fields, index))
                .toList();
        if (!isRepeated(fields)) {
            Map<SiteRef, List<Integer>> bySite = new LinkedHashMap<>();
            for (int i = 0; i < entries.size(); i++) {
                Entry entry = entries.get(i);
                session.persist(new EquipmentIssue(
                        ids.get(i),
                        entry.site(),
                        entry.handout(),
                        entry.replaces(),
                        tenant.caller().person()));
                bySite.computeIfAbsent(entry.site(), site -> new ArrayList<>()).add(i);
            }
            bySite.forEach((site, own) -> log(
                    site, ids.get(own.get(0)), own.stream().map(entries::get).toList()));
        }
        return ids;
    }

    private void log(SiteRef site, UUID firstId, List<Entry> entries) {
        String names = entries.stream()
                .limit(NAMES_IN_AN_EVENT)
                .map(entry -> entry.handout().recipient().worker())
                .collect(Collectors.joining(", "));
        int more = entries.size() - NAMES_IN_AN_EVENT;
        EventKind kind = entries.get(0).replaces() == null ? EventKind.EQUIPMENT_ISSUED : EventKind.EQUIPMENT_ENDED;
        events.record(
                site,
                kind.of(firstId, more > 0 ? names + " (+" + more + ")" : names).with(Map.of("entries", entries)));
    }

    private Map<String, List<UUID>> sitesNamedIn(List<Roster.Line> people) {
        Set<String> names = people.stream().map(Roster.Line::siteName).collect(Collectors.toSet());
        Condition named =
                Sites.inCareOf(tenant.caller()).and("s.retiredOn is null and s.name in :names", "names", names);
        return lists
                .slice(NamedSite.class, "select s.id, s.name from Site s", named, "s.id", Paging.ALL)
                .items()
                .stream()
                .collect(
                        Collectors.groupingBy(NamedSite::name, Collectors.mapping(NamedSite::id, Collectors.toList())));
    }

    private UUID takeTurnAtAllSites() {
        UUID employerId =
                tenant.caller().requireWriter(OrganisationKind.EMPLOYER).organisationId();
        sequencer.takeTurnAtAllSitesOf(employerId);
        return employerId;
    }

    private boolean isRepeated(Fields fields) {
        return session.find(EquipmentIssue.class, idOf(fields, 0)) != null;
    }

    private static UUID idOf(Fields fields, int index) {
        return UUID.nameUUIDFromBytes((fields.newId() + "/" + index).getBytes(StandardCharsets.UTF_8));
    }
}
