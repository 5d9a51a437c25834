package vn.truongan.testing;

import io.quarkus.arc.Arc;
import io.quarkus.arc.ManagedContext;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.ConfigProvider;
import vn.truongan.input.Fields;
import vn.truongan.instrument.Calibrations;
import vn.truongan.instrument.Instruments;
import vn.truongan.instrument.Probes;
import vn.truongan.notification.Announcer;
import vn.truongan.organisation.DecisionKind;
import vn.truongan.organisation.Decisions;
import vn.truongan.organisation.Enrolment;
import vn.truongan.organisation.Registry;
import vn.truongan.regulation.Band;
import vn.truongan.regulation.Quantity;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.Memberships;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Role;
import vn.truongan.tenancy.Tenant;

/** Two tenants of each kind, so that every test runs beside someone who must see nothing of it. */
@Singleton
public class World {

    /** The fields of an approval that covers radio frequency. */
    public static final Map<String, Object> NOTICE = Map.of(
            "noticeNumber",
            "12/TB-SYT",
            "noticeIssuer",
            "Sở Y tế",
            "noticePublishedOn",
            "2020-01-15",
            "noticeScope",
            "COVERS_RADIO");

    public final String url = setting("truongan.url");
    public final String loginUrl = setting("tests.login-url");
    public final Accounts accounts = new Accounts(loginUrl, Path.of(setting("tests.data-folder")));

    public final Party employer = newEmployer();
    public final Party otherEmployer = newEmployer();
    public final Party lab = newLab();
    public final Party otherLab = newLab();
    public final Party authority = newOrganisation(OrganisationKind.AUTHORITY, List.of("33"));
    public final Party otherAuthority = newOrganisation(OrganisationKind.AUTHORITY, List.of("79"));
    public final Party operator = member(Caller.PORTAL, Role.ADMIN);

    public final Party newEmployer() {
        return newOrganisation(OrganisationKind.EMPLOYER, List.of());
    }

    public final Party newAuthority(List<String> provinces) {
        return newOrganisation(OrganisationKind.AUTHORITY, provinces);
    }

    /** Approved, with one instrument that covers every reading, calibrated from three years ago to a year ahead. */
    public final Party newLab() {
        Party newLab = newOrganisation(OrganisationKind.LAB, List.of());
        decide(Caller.PORTAL, newLab.id(), DecisionKind.APPROVE, NOTICE);
        Fields probe = Fields.of(Map.of(
                "name",
                "Probe",
                "quantities",
                List.of(Quantity.values()),
                "frequencyMHz",
                Band.MIN_MHZ,
                "frequencyToMHz",
                Band.MAX_MHZ));
        Fields certificate = Fields.of(Map.of(
                "number",
                "C-1",
                "issuer",
                "Calibrator",
                "from",
                Api.today().minusYears(3),
                "until",
                Api.today().plusYears(1)));
        as(newLab.caller(), () -> {
            UUID id = bean(Instruments.class).add(Fields.of(Map.of("name", "Meter", "serialNumber", "1")));
            bean(Probes.class).add(id, probe);
            return bean(Calibrations.class).add(id, certificate);
        });
        return newLab;
    }

    public final Party member(Caller of, Role role) {
        String login = of.kind().name().toLowerCase(Locale.ROOT) + "-"
                + UUID.randomUUID().toString().substring(0, 8);
        Caller person = of.colleague(accounts.newPersonWithoutPassword(login), role);
        Caller client = of.colleague(accounts.newClient(login, List.of("basic", "profile", "truongan-api")), role);
        join(person);
        as(client, () -> {
            bean(Memberships.class).addApiClient(client);
            return client;
        });
        return new Party(person, login, url, accounts);
    }

    public final void join(Caller member) {
        as(member, () -> {
            bean(Memberships.class).add(member);
            return member;
        });
    }

    /** Decides on an organisation as it is now. */
    public final void decide(Caller decider, UUID organisationId, DecisionKind kind, Map<String, ?> values) {
        Map<String, Object> all = new HashMap<>(values);
        all.put(
                "version",
                as(
                        Caller.PORTAL,
                        () -> bean(Registry.class)
                                .profile(organisationId)
                                .entry()
                                .version()));
        as(decider, () -> {
            bean(Decisions.class).decide(organisationId, kind, Fields.of(all));
            return kind;
        });
    }

    /** Runs use cases as a request of that caller would. */
    public final <T> T as(Caller caller, Supplier<T> work) {
        return CompletableFuture.supplyAsync(
                        () -> {
                            ManagedContext request = Arc.container().requestContext();
                            request.activate();
                            try {
                                bean(Tenant.class).actAs(caller);
                                return work.get();
                            } finally {
                                request.terminate();
                            }
                        },
                        this::onNewThread)
                .join();
    }

    public Visitor anonymous() {
        return new Visitor(url);
    }

    /** A connection as the portal's own restricted role, in an open transaction that acts for an organisation. */
    public Connection servingConnection(UUID organisationId) throws SQLException {
        Connection connection = DriverManager.getConnection(
                setting("quarkus.datasource.jdbc.url"), "truongan_app", setting("quarkus.datasource.password"));
        connection.setAutoCommit(false);
        try (PreparedStatement set =
                connection.prepareStatement("select set_config('truongan.organisation', ?, true)")) {
            set.setString(1, organisationId == null ? "" : organisationId.toString());
            set.execute();
        }
        return connection;
    }

    /** Only to see what the restricted role should not. */
    public Connection superuserConnection() throws SQLException {
        return DriverManager.getConnection(setting("tests.superuser-url"));
    }

    private Party newOrganisation(OrganisationKind kind, List<String> provinces) {
        String name = kind + " " + UUID.randomUUID();
        Fields fields = Fields.of(
                Map.of("kind", kind, "name", name, "address", "Hà Nội", "province", "33", "provinces", provinces));
        UUID id = as(Caller.PORTAL, () -> bean(Enrolment.class).create(fields));
        return member(new Caller(Caller.PORTAL.person(), id, kind, name, Role.ADMIN), Role.ADMIN);
    }

    /** A test's own thread has a request context already, whose caller must stay as it is. */
    private void onNewThread(Runnable work) {
        new Thread(work).start();
    }

    private static <T> T bean(Class<T> type) {
        return Arc.container().select(type).get();
    }

    private static String setting(String name) {
        return ConfigProvider.getConfig().getValue(name, String.class);
    }

    /** The latest notice on an employer's first page, once the job that tests leave off has run. */
    public String latestNoticeOf(Party party) {
        as(Caller.PORTAL, () -> {
            bean(Announcer.class).announce(party.id());
            return party;
        });
        return party.pages().open("").text("#notices li:first-child");
    }
}
