package vn.truongan.organisation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import vn.truongan.input.Fields;
import vn.truongan.province.Province;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Role;
import vn.truongan.tenancy.Standing;
import vn.truongan.testing.Party;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.Visitor.Page;
import vn.truongan.testing.World;
import vn.truongan.web.Portal;

@PortalTest
class DecisionsTest {

    private static final Map<String, String> REASON = Map.of("reason", "Không khớp giấy đăng ký");

    @Inject
    World world;

    @Inject
    Claims claims;

    @Inject
    Organisations organisations;

    @Inject
    Settings settings;

    @Test
    void anAuthoritySeesAnEmployerOnlyWhileItWaitsInItsProvince() {
        Caller employer = newEmployer();
        String profile = "/organisations/" + employer.organisationId();
        String search = "/organisations?q=" + own(employer).taxCode();
        Visitor authority = world.authority.pages();
        assertThat(authority.open(search).text(".records")).contains(employer.organisationName());
        assertThat(authority.open("").html().select("#tasks a[href*=/organisations]"))
                .isNotEmpty();
        assertThat(authority.open(profile).text("main"))
                .doesNotContain(employer.person().name());
        assertThat(authority.open("/organisations?list=ALL").status()).isEqualTo(403);
        assertThat(world.otherAuthority.pages().open(search).text("main")).doesNotContain(employer.organisationName());
        assertThat(world.otherAuthority
                        .pages()
                        .open(profile + "/decisions/confirm")
                        .status())
                .isEqualTo(404);

        Page check = ask(world.authority, employer, DecisionKind.CONFIRM);
        assertThat(authority.submit(check, Map.of()).status()).isEqualTo(200);
        assertThat(authority.submit(check, Map.of()).status())
                .as("A double click")
                .isEqualTo(200);

        assertThat(own(employer).standing()).isEqualTo(Standing.VERIFIED);
        assertThat(world.as(employer, settings::current).decisions()).hasSize(1);
        assertThat(authority.open(profile).status()).isEqualTo(404);
        assertThat(authority
                        .open("/settings/events?kind=ORGANISATION_CONFIRMED")
                        .text(".records"))
                .contains(employer.organisationName());
    }

    @Test
    void whoeverRegistersFirstLocksNobodyOut() {
        String code = Claims.newTaxCode();
        Caller squatter = claims.signUp(OrganisationKind.EMPLOYER, code);
        Caller another = claims.signUp(OrganisationKind.EMPLOYER, code);
        decide(world.authority, squatter, DecisionKind.CONFIRM, Map.of());
        Caller holder = claims.signUp(OrganisationKind.EMPLOYER, code);

        Page held = decide(world.authority, holder, DecisionKind.CONFIRM, Map.of());
        assertThat(held.status()).isEqualTo(409);
        assertThat(held.text("main")).contains("đang giữ mã số thuế").doesNotContain(squatter.organisationName());
        assertThat(ask(world.authority, holder, DecisionKind.SETTLE).status()).isEqualTo(409);
        assertThat(disputed(code)).hasSize(3);

        world.decide(Caller.PORTAL, squatter.organisationId(), DecisionKind.SUSPEND, REASON);
        decide(world.operator, holder, DecisionKind.SETTLE, REASON);
        world.decide(Caller.PORTAL, squatter.organisationId(), DecisionKind.REINSTATE, Map.of());

        assertThat(Stream.of(holder, squatter, another)
                        .map(claimant -> own(claimant).standing()))
                .containsExactly(Standing.VERIFIED, Standing.REFUSED, Standing.REFUSED);
        assertThat(disputed(code)).isEmpty();
    }

    @Test
    void aRefusedClaimIsMendedAndNobodyConfirmsWhatTheyDidNotSee() {
        Caller employer = newEmployer();
        assertThat(decide(world.authority, employer, DecisionKind.REFUSE, Map.of())
                        .status())
                .isEqualTo(422);
        decide(world.authority, employer, DecisionKind.REFUSE, REASON);
        assertThat(world.as(employer, settings::current).decisions())
                .extracting(DecisionView::reason)
                .containsExactly(REASON.get("reason"));

        claimAgain(employer, Claims.newTaxCode());
        Page check = ask(world.authority, employer, DecisionKind.CONFIRM);
        claimAgain(employer, Claims.newTaxCode());
        assertThat(world.authority.pages().submit(check, Map.of()).status()).isEqualTo(409);
        assertThat(own(employer).standing()).isEqualTo(Standing.UNVERIFIED);

        decide(world.authority, employer, DecisionKind.CONFIRM, Map.of());
        assertThatThrownBy(() -> claimAgain(employer, Claims.newTaxCode()))
                .hasMessageContaining("standing_claim_closed");
    }

    @Test
    void aLabIsListedOnceItsOwnAuthorityFindsRadioFrequencyInItsNotice() throws SQLException {
        Caller lab = claims.signUp(OrganisationKind.LAB, Claims.newTaxCode());
        assertThat(ask(world.otherAuthority, lab, DecisionKind.APPROVE).status())
                .isEqualTo(404);
        try (Connection serving = world.servingConnection(world.employer.id());
                Statement statement = serving.createStatement()) {
            assertThat(statement
                            .executeQuery("select from organisation where id = '" + lab.organisationId() + "'")
                            .next())
                    .isFalse();
        }
        assertThat(decide(world.authority, lab, DecisionKind.APPROVE, Map.of())
                        .html()
                        .select(".fault-summary a"))
                .hasSize(4);

        Map<String, Object> otherFactors = new HashMap<>(World.NOTICE);
        otherFactors.put("noticeScope", NoticeScope.OTHER_FACTORS);
        decide(world.authority, lab, DecisionKind.APPROVE, otherFactors);
        assertThat(directory()).doesNotContain(lab.organisationName());
        assertThat(world.authority
                        .pages()
                        .open("/organisations?list=LABS&eligibility=OUT_OF_SCOPE")
                        .text(".records"))
                .contains(lab.organisationName())
                .doesNotContain(world.lab.caller().organisationName());

        decide(world.authority, lab, DecisionKind.APPROVE, Map.of("noticeScope", NoticeScope.COVERS_RADIO));
        assertThat(directory()).contains(lab.organisationName());
        assertThat(world.otherAuthority
                        .pages()
                        .open("/organisations/" + lab.organisationId())
                        .status())
                .isEqualTo(200);
        assertThat(ask(world.otherAuthority, lab, DecisionKind.SUSPEND_LAB).status())
                .isEqualTo(403);
    }

    @Test
    void theOperatorMakesANationalAuthorityAndNarrowsIt() {
        Visitor operator = world.operator.pages();
        Page created = operator.submit(
                operator.visit(Portal.home(world.operator.id()) + "/organisations/new"),
                Map.of("kind", "AUTHORITY", "name", "Cục", "address", "Hà Nội", "national", "yes"));
        Caller national = new Caller(
                Caller.PORTAL.person(), UUID.fromString(created.id()), OrganisationKind.AUTHORITY, "Cục", Role.ADMIN);
        assertThat(world.as(national, organisations::jurisdiction)).hasSize(34);
        Caller first = newEmployer();
        world.decide(national, first.organisationId(), DecisionKind.CONFIRM, Map.of());
        assertThat(own(first).standing()).isEqualTo(Standing.VERIFIED);

        Page edit = operator.visit(created.url() + "/edit");
        assertThat(operator.submit(edit, Map.of("provinces", "79")).status())
                .as("Both ticked")
                .isEqualTo(422);
        operator.submit(edit, Map.of("national", "", "provinces", "79"));
        assertThat(operator.submit(edit, Map.of("national", "", "provinces", "01"))
                        .status())
                .as("Stale")
                .isEqualTo(409);

        assertThat(world.as(national, organisations::jurisdiction))
                .extracting(Province::code)
                .containsExactly("79");
        UUID second = newEmployer().organisationId();
        assertThatThrownBy(() -> world.decide(national, second, DecisionKind.CONFIRM, Map.of()))
                .hasMessageContaining("NOT_FOUND");
    }

    @Test
    void theDatabaseKeepsEachPartyToItsOwnColumns() {
        UUID lab = claims.signUp(OrganisationKind.LAB, Claims.newTaxCode()).organisationId();

        assertDenied(lab, lab, "standing = 'VERIFIED'");
        assertDenied(lab, lab, "eligibility = 'ELIGIBLE'");
        assertDenied(world.lab.id(), world.lab.id(), "name = 'Another'");
        assertDenied(world.authority.id(), lab, "tax_code = null");
        assertDenied(world.authority.id(), lab, "standing = 'SUSPENDED', standing_before_suspension = 'VERIFIED'");
        assertDenied(world.operator.id(), lab, "phone = '1'");
    }

    private void assertDenied(UUID actor, UUID subject, String change) {
        assertThatThrownBy(() -> {
                    try (Connection serving = world.servingConnection(actor);
                            Statement statement = serving.createStatement()) {
                        statement.execute("update organisation set " + change + " where id = '" + subject + "'");
                    }
                })
                .as(change)
                .hasMessageContaining("permission denied");
    }

    private Caller newEmployer() {
        return claims.signUp(OrganisationKind.EMPLOYER, Claims.newTaxCode());
    }

    private void claimAgain(Caller employer, String taxCode) {
        world.as(employer, () -> {
            Map<String, Object> values =
                    new HashMap<>(settings.current().entry().asFormValues());
            values.put("taxCode", taxCode);
            settings.claimAgain(Fields.of(values));
            return values;
        });
    }

    private Page ask(Party decider, Caller subject, DecisionKind kind) {
        return decider.pages()
                .visit(Portal.home(decider.id()) + "/organisations/" + subject.organisationId() + "/decisions/"
                        + kind.slug());
    }

    private Page decide(Party decider, Caller subject, DecisionKind kind, Map<String, ?> values) {
        return decider.pages().submit(ask(decider, subject, kind), values);
    }

    private List<String> disputed(String code) {
        return world.operator
                .pages()
                .visit(Portal.home(world.operator.id()) + "/organisations?list=DISPUTED&q=" + code)
                .html()
                .select(".records tbody a")
                .eachText();
    }

    private List<String> directory() {
        return world.employer.api().read("/labs").getList("items.name");
    }

    private OrganisationView own(Caller member) {
        return world.as(member, organisations::own);
    }
}
