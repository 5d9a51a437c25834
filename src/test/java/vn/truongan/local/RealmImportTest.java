package vn.truongan.local;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class RealmImportTest {

    private static final Path FOLDER = Path.of("deploy/keycloak");

    @Test
    void aRealRealmHasNoAccountsButThePortalsOwn() throws IOException {
        JsonNode realm = RealmImport.assemble(FOLDER, false);

        assertThat(realm.path("users"))
                .extracting(user -> user.path("serviceAccountClientId").asText())
                .containsExactly("truongan-credentials");
        assertThat(realm.path("clients").findValuesAsText("clientId"))
                .containsExactly("truongan-portal", "truongan-credentials", "admin-cli");
    }

    @Test
    void noClientTakesAPasswordOrReturnsAnywhereButToTheSignIn() throws IOException {
        JsonNode clients = RealmImport.assemble(FOLDER, true).path("clients");

        assertThat(clients.findValuesAsText("directAccessGrantsEnabled"))
                .hasSize(clients.size())
                .containsOnly("false");
        assertThat(clients.findValues("redirectUris")).hasToString("[[\"${TRUONGAN_URL}/sign-in\"]]");
    }

    @Test
    void aDemoHasEveryoneAsAPersonAndAllButTheOperatorAsAClient() throws IOException {
        JsonNode realm = RealmImport.assemble(FOLDER, true);

        assertThat(realm.path("users").findValuesAsText("id")).hasSize(13).doesNotHaveDuplicates();
        assertThat(realm.path("users").findValuesAsText("username")).contains("demo-operator");
        assertThat(realm.path("clients").findValuesAsText("clientId"))
                .containsExactly(
                        "truongan-portal",
                        "truongan-credentials",
                        "admin-cli",
                        "demo-employer",
                        "demo-employer-2",
                        "demo-lab",
                        "demo-lab-2",
                        "demo-authority",
                        "demo-authority-2");
    }
}
