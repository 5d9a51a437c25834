package vn.truongan.member;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vn.truongan.input.Fields;
import vn.truongan.organisation.Enrolment;
import vn.truongan.storage.Paging;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.Memberships;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Person;
import vn.truongan.tenancy.Role;
import vn.truongan.tenancy.Tenant;
import vn.truongan.testing.Accounts;
import vn.truongan.testing.Party;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.Visitor.Page;
import vn.truongan.testing.World;
import vn.truongan.text.Refusal;
import vn.truongan.web.Portal;

@PortalTest
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class MembersTest {

    private static final String LIST = "/settings/members";

    @Inject
    World world;

    @Inject
    Members members;

    @Inject
    Memberships memberships;

    @Inject
    Invitations invitations;

    @Inject
    Joining joining;

    @Inject
    Enrolment enrolment;

    @Inject
    Tenant tenant;

    Party admin;
    Visitor colleague;
    String colleagueName;

    @BeforeAll
    void signIn() {
        admin = world.newEmployer();
        String login = "colleague-" + UUID.randomUUID();
        colleagueName = world.accounts.newPerson(login).name();
        colleague = world.anonymous().signIn(login, Accounts.PASSWORD);
    }

    @Test
    void aRoleAndARemovalHoldFromTheNextRequest() {
        String link = invite(Role.VIEWER);
        assertThat(admin.pages().visit(link).text("main")).contains("đã là thành viên");
        Page offer = colleague.visit(link);
        Page home = colleague.submit(offer, Map.of());
        assertThat(colleague.submit(offer, Map.of()).url()).as("A double click").isEqualTo(home.url());
        assertThat(world.otherEmployer.pages().visit(link).status()).isEqualTo(404);
        assertThat(colleague.visit(home.url() + "/sites/new").status()).isEqualTo(403);

        Page role = pageOf(colleagueName, "role");
        admin.pages().submit(role, Map.of("role", Role.EDITOR));
        assertThat(admin.pages().submit(role, Map.of("role", Role.ADMIN)).status())
                .as("Stale")
                .isEqualTo(409);
        assertThat(colleague.visit(home.url() + "/sites/new").status()).isEqualTo(200);
        assertThat(colleague.visit(home.url() + "/settings/invitations/new").status())
                .isEqualTo(403);

        Page check = pageOf(colleagueName, "remove");
        admin.pages().submit(check, Map.of());
        assertThat(admin.pages().submit(check, Map.of()).status())
                .as("A double click")
                .isEqualTo(200);
        assertThat(colleague.visit(home.url()).status()).isEqualTo(404);
        assertThat(colleague.submit(offer, Map.of()).status()).isEqualTo(404);
    }

    @Test
    void anyoneLeavesButTheLastPersonWhoIsAnAdmin() {
        Page home = colleague.submit(colleague.visit(invite(Role.VIEWER)), Map.of());
        String leave = colleague
                .visit(home.url() + LIST)
                .html()
                .expectFirst("a[href$=/remove]")
                .absUrl("href");
        assertThat(colleague.submit(colleague.visit(leave), Map.of()).text("main"))
                .contains("Bạn đã rời tổ chức");

        // The organisation's API client is an admin too.
        String own = Portal.home(admin.id()) + LIST + "/" + idOf(admin.caller(), admin.caller());
        assertThat(admin.pages().post(own + "/remove", Map.of()).status()).isEqualTo(409);
        assertThat(admin.pages()
                        .post(own + "/role", Map.of("role", "EDITOR", "version", "0"))
                        .status())
                .isEqualTo(409);
    }

    @Test
    void aDoubleClickMakesOneInvitationAndARevokedOneOpensNothing() {
        Page form = admin.pages().open("/settings/invitations/new");
        Map<String, ?> values = Map.of("invitee", "Chị Lan", "role", Role.EDITOR);
        admin.pages().submit(form, values);
        String link = admin.pages().submit(form, values).text("#invitation");
        assertThat(colleague.visit(link).status()).isEqualTo(200);

        Page list = admin.pages().open(LIST);
        assertThat(list.html().select("#invitations form")).hasSize(1);
        admin.pages().submit(list, Map.of());
        assertThat(colleague.visit(link).status()).isEqualTo(404);
    }

    @Test
    void aRemovedAdminCannotComeBackByALinkOfTheirOwn() {
        List<Caller> two = twoAdmins();
        String secret = secretFrom(two.get(1));
        UUID id = idOf(two.get(0), two.get(1));
        world.as(two.get(0), () -> members.remove(id));

        assertThatThrownBy(() -> accept(two.get(1).person(), secret)).hasMessageContaining("invitation_lapsed");
        assertThatThrownBy(() -> secretFrom(two.get(1))).hasMessageContaining("NOT_FOUND");
    }

    @Test
    void ofTwoWhoOpenOneLinkAtOnceOneJoins() {
        String secret = secretFrom(twoAdmins().get(0));

        assertThat(successes(() -> accept(newPerson(), secret), () -> accept(newPerson(), secret)))
                .isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"leave", "remove", "demote"})
    void ofTwoAdminsActingAtOnceOneRemains(String step) {
        List<Caller> two = twoAdmins();
        Runnable[] steps = two.stream()
                .map(actor -> {
                    UUID id = idOf(actor, step.equals("leave") ? actor : two.get(1 - two.indexOf(actor)));
                    return (Runnable) () -> world.as(actor, () -> {
                        if (step.equals("demote")) {
                            members.changeRole(id, Fields.of(Map.of("role", Role.VIEWER, "version", 0)));
                            return false;
                        }
                        return members.remove(id);
                    });
                })
                .toArray(Runnable[]::new);

        assertThat(successes(steps)).isEqualTo(1);
        assertThat(world.as(
                        Caller.PORTAL, () -> memberships.adminNames(two.get(0).organisationId())))
                .hasSize(1);
    }

    @Test
    void anEditorOfTheOperatorCannotInviteAnAdminToIt() {
        Caller editor = Caller.PORTAL.colleague(newPerson(), Role.EDITOR);
        world.join(editor);

        assertThatThrownBy(() -> world.as(editor, () -> invitations.inviteAdmin(editor.organisationId())))
                .hasMessageContaining("invitation_has_admin");
        assertThatThrownBy(() -> secretFrom(editor)).hasMessageContaining("FORBIDDEN");
        assertThat(accept(newPerson(), secretFrom(world.operator.caller(), Role.VIEWER))
                        .kind())
                .isEqualTo(OrganisationKind.OPERATOR);
    }

    @Test
    void someoneWhoLeavesTheOperatorLosesTheLinksTheyMadeForItButNotThoseMadeElsewhere() throws SQLException {
        Caller elsewhere = twoAdmins().get(0);
        Caller editor = Caller.PORTAL.colleague(elsewhere.person(), Role.EDITOR);
        world.join(editor);
        UUID unrun = world.as(
                editor,
                () -> enrolment.create(Fields.of(
                        Map.of("kind", "AUTHORITY", "name", "Unrun", "address", "Huế", "provinces", List.of("46")))));
        String asOperator =
                world.as(editor, () -> invitations.inviteAdmin(unrun)).secret();
        String asAdmin = secretFrom(elsewhere);

        Caller operator = world.operator.caller();
        UUID membership = idOf(operator, editor);
        world.as(operator, () -> members.remove(membership));

        assertThatThrownBy(() -> accept(editor.person(), asOperator)).hasMessageContaining("invitation_lapsed");
        assertThat(accept(newPerson(), asAdmin).organisationId()).isEqualTo(elsewhere.organisationId());
        try (Connection connection = world.servingConnection(operator.organisationId());
                PreparedStatement others =
                        connection.prepareStatement("select from invitation where organisation_id = ?")) {
            others.setObject(1, elsewhere.organisationId());
            assertThat(others.executeQuery().next()).isFalse();
        }
    }

    /** Runs the steps at once. Each must succeed or be refused. */
    private static long successes(Runnable... steps) {
        Phaser start = new Phaser(steps.length);
        List<CompletableFuture<Boolean>> outcomes = Stream.of(steps)
                .map(step -> CompletableFuture.supplyAsync(
                        () -> {
                            start.arriveAndAwaitAdvance();
                            Throwable failure = catchThrowable(step::run);
                            if (failure != null) {
                                assertThat(failure).hasCauseInstanceOf(Refusal.class);
                            }
                            return failure == null;
                        },
                        work -> new Thread(work).start()))
                .toList();
        return outcomes.stream().filter(CompletableFuture::join).count();
    }

    private List<Caller> twoAdmins() {
        UUID id = world.as(
                Caller.PORTAL,
                () -> enrolment.create(
                        Fields.of(Map.of("kind", "EMPLOYER", "name", "Two", "address", "Huế", "province", "46"))));
        List<Caller> two = Stream.generate(
                        () -> new Caller(newPerson(), id, OrganisationKind.EMPLOYER, "Two", Role.ADMIN))
                .limit(2)
                .toList();
        two.forEach(world::join);
        return two;
    }

    private static Person newPerson() {
        String name = UUID.randomUUID().toString();
        return new Person(name, name);
    }

    private UUID idOf(Caller reader, Caller member) {
        return world.as(reader, () -> members.search(member.person().name(), null, Paging.ALL))
                .items()
                .get(0)
                .id();
    }

    private String secretFrom(Caller inviter) {
        return secretFrom(inviter, Role.ADMIN);
    }

    private String secretFrom(Caller inviter, Role role) {
        return world.as(inviter, () -> invitations.invite(Fields.of(Map.of("invitee", "Someone", "role", role))))
                .secret();
    }

    private Caller accept(Person person, String secret) {
        return world.as(Caller.PORTAL, () -> {
            tenant.identify(person);
            return joining.accept(secret);
        });
    }

    private String invite(Role role) {
        return admin.pages()
                .submit(admin.pages().open("/settings/invitations/new"), Map.of("invitee", "Anh Sơn", "role", role))
                .text("#invitation");
    }

    private Page pageOf(String name, String step) {
        return admin.pages()
                .visit(admin.pages()
                        .open(LIST)
                        .html()
                        .expectFirst("a[href$=/" + step + "]:contains(" + name + ")")
                        .absUrl("href"));
    }
}
