package vn.truongan.organisation;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vn.truongan.tenancy.Role;
import vn.truongan.testing.Party;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.Visitor.Page;
import vn.truongan.testing.World;
import vn.truongan.web.Portal;

@PortalTest
class SettingsTest {

    private static final String EDIT = "/settings/edit";

    @Inject
    World world;

    @Inject
    Organisations organisations;

    Party lab;

    @BeforeEach
    void foundALab() {
        lab = world.newLab();
    }

    @Test
    void anAdminEditsTheDetailsOfTheirOwnOrganisationOnly() {
        Page saved =
                edit(Map.of("address", "Phường Phố Hiến", "phone", "(+84) 24 3555 0123", "representative", "Đỗ An"));

        assertThat(saved.text(".facts")).contains("Phường Phố Hiến", "(+84) 24 3555 0123", "Đỗ An");
        assertThat(own(lab).representative()).isEqualTo("Đỗ An");
        assertThat(own(world.otherLab).representative()).isNull();
    }

    @Test
    void aDetailCanBeClearedAgain() {
        edit(Map.of("phone", "0912345678"));
        edit(Map.of("phone", " "));

        assertThat(own(lab).phone()).isNull();
    }

    @Test
    void aStaleEditIsRefusedButADoubleClickIsNot() {
        Page form = lab.pages().open(EDIT);
        lab.pages().submit(form, Map.of("representative", "First"));

        assertThat(lab.pages().submit(form, Map.of("representative", "First")).status())
                .isEqualTo(200);
        assertThat(lab.pages().submit(form, Map.of("representative", "Second")).status())
                .isEqualTo(409);
        assertThat(own(lab).representative()).isEqualTo("First");
    }

    @Test
    void everyProblemIsShownAtOnce() {
        Page refused = edit(Map.of("address", "", "phone", "ask Lan"));

        assertThat(refused.html().select(".fault-summary a").eachAttr("href")).containsExactly("#address", "#phone");
    }

    @Test
    void anEditorReadsThemAndCannotEdit() {
        Visitor editor = world.member(lab.caller(), Role.EDITOR).pages();

        assertThat(editor.open("/settings").text(".facts")).contains("Hà Nội");
        assertThat(editor.open(EDIT).status()).isEqualTo(403);
        assertThat(editor.post(Portal.home(lab.id()) + EDIT, Map.of("address", "Huế", "version", "0"))
                        .status())
                .isEqualTo(403);
    }

    @Test
    void theDatabaseLetsNobodyElseEditThem() throws SQLException {
        for (Party other : List.of(world.employer, world.otherLab, world.otherAuthority)) {
            try (Connection serving = world.servingConnection(other.id());
                    Statement statement = serving.createStatement()) {
                assertThat(statement.executeUpdate("update organisation set phone = '1' where id = '" + lab.id() + "'"))
                        .isZero();
            }
        }
    }

    private Page edit(Map<String, ?> values) {
        return lab.pages().submit(lab.pages().open(EDIT), values);
    }

    private OrganisationView own(Party party) {
        return world.as(party.caller(), organisations::own);
    }
}
