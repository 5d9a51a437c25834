package vn.truongan.organisation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.inject.Inject;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Person;
import vn.truongan.testing.Accounts;
import vn.truongan.testing.Api;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.Visitor.Page;
import vn.truongan.testing.World;

/** Against real Keycloak's registration. */
@PortalTest
class SignUpTest {

    @Inject
    World world;

    @Inject
    Claims claims;

    @Test
    void aStrangerGetsFromTheLandingPageToAnOrderedMeasurement() {
        Visitor visitor = world.anonymous();
        Page registration = follow(visitor, visitor.visit("/"), ".hero a[href^=/sign-up]");
        assertThat(registration.html().select("html").attr("lang")).isEqualTo("vi");
        assertThat(registration.text("label[for=firstName]")).contains("Họ và tên");
        Page form = register(visitor, registration);

        Page refused = visitor.submit(form, Map.of("taxCode", "0100233480"));
        assertThat(refused.html().select(".fault-summary a").eachAttr("href"))
                .containsExactlyInAnyOrder("#name", "#taxCode", "#province", "#address", "#phone");

        String personalNumber = "033" + Claims.newTaxCode().substring(1);
        Map<String, Object> details = Claims.form(OrganisationKind.EMPLOYER, personalNumber);
        Page home = visitor.submit(form, details);
        assertThat(home.text("#standing")).contains("chưa được xác minh");
        assertThat(visitor.submit(form, details).url()).as("A double click").isEqualTo(home.url());

        Page site = visitor.submit(
                follow(visitor, home, "main a[href$=/sites/new]"),
                Map.of("name", "Xưởng hàn", "province", "33", "address", "Mỹ Hào"));
        Page ordering = visitor.visit(site.url().replace("/transmitters/new", "/orders/new"));
        assertThat(ordering.text("#labs")).contains("12/TB-SYT");
        Page order = visitor.submit(
                ordering,
                Map.of("labId", world.lab.id(), "plannedOn", Api.today().plusDays(7)));

        Page atTheLab = world.lab.pages().open("/orders/" + order.id());
        assertThat(atTheLab.text("main")).contains("Chưa xác minh").doesNotContain(personalNumber);
        assertThat(world.lab.api().get("/orders/{id}", order.id()).asString())
                .contains("UNVERIFIED")
                .doesNotContain(personalNumber);
        visitor.submit(visitor.visit(home.url() + "/settings/claim"), Map.of("name", "Tên thật"));
        assertThat(world.lab.api().read("/orders/{id}", order.id()).getString("employerName"))
                .isEqualTo("Tên thật");
        assertThat(visitor.visit(home.url() + "/settings").html().select("a[href=/sign-up]"))
                .hasSize(1);
    }

    @Test
    void aLabRegistersInEnglishAndWaits() {
        Visitor visitor = world.anonymous();
        Page registration = follow(visitor, visitor.visit("/?lang=en"), "a[href$=kind=LAB]");
        assertThat(registration.html().select("html").attr("lang")).isEqualTo("en");
        Page form = register(visitor, registration);
        assertThat(form.html().select("input[name=kind][checked]").val()).isEqualTo("LAB");

        assertThat(visitor.submit(form, Claims.form(OrganisationKind.LAB, "033080001234"))
                        .text("#taxCode-error"))
                .contains("household");
        assertThat(visitor.submit(form, Claims.form(OrganisationKind.LAB, Claims.newTaxCode()))
                        .text("#tasks"))
                .contains("not approved");
    }

    @Test
    void onePersonClaimsNoCodeTwiceAndOnlyAFewAtOnce() {
        Person founder = new Person(UUID.randomUUID().toString(), "Eager");
        String code = Claims.newTaxCode();
        claims.signUp(founder, OrganisationKind.EMPLOYER, code);
        assertThatThrownBy(() -> claims.signUp(founder, OrganisationKind.EMPLOYER, code))
                .hasMessageContaining("signup_member_already");

        for (int i = 1; i < Founding.MOST_UNCONFIRMED; i++) {
            claims.signUp(founder, OrganisationKind.EMPLOYER, Claims.newTaxCode());
        }
        assertThatThrownBy(() -> claims.signUp(founder, OrganisationKind.EMPLOYER, Claims.newTaxCode()))
                .hasMessageContaining("signup_too_many");
    }

    private static Page follow(Visitor visitor, Page page, String link) {
        return visitor.visit(page.html().expectFirst(link).absUrl("href"));
    }

    private static Page register(Visitor visitor, Page registration) {
        String login = "new-" + UUID.randomUUID();
        return visitor.submit(
                registration,
                Map.of(
                        "username",
                        login,
                        "firstName",
                        "Tạ Thu Hiền",
                        "email",
                        login + "@example.test",
                        "password",
                        Accounts.PASSWORD,
                        "password-confirm",
                        Accounts.PASSWORD));
    }
}
