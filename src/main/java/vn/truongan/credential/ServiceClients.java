package vn.truongan.credential;

import io.quarkus.logging.Log;
import io.quarkus.oidc.client.OidcClient;
import io.quarkus.rest.client.reactive.QuarkusRestClientBuilder;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.WebApplicationException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import vn.truongan.tenancy.Person;
import vn.truongan.web.WebConfig;

/** Makes and removes clients in Keycloak, as a client whose one right is to manage those of the portal's realm. */
@ApplicationScoped
class ServiceClients {

    /** Short, since a person is waiting, and so is a transaction. */
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final OidcClient manager;
    private final String publicRealmUrl;
    private final KeycloakClients clients;

    ServiceClients(
            OidcClient manager,
            @ConfigProperty(name = "quarkus.oidc.auth-server-url") String realmUrl,
            WebConfig config) {
        this.manager = manager;
        this.publicRealmUrl = config.loginUrl();
        this.clients = QuarkusRestClientBuilder.newBuilder()
                .baseUri(URI.create(realmUrl.replaceFirst("/realms/[^/]+/?$", "/admin$0")))
                .connectTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .readTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .build(KeycloakClients.class);
    }

    /** What a program signs in with. */
    static String clientId(UUID key) {
        return "api-" + key;
    }

    String tokenUrl() {
        return publicRealmUrl.replaceFirst("/$", "") + "/protocol/openid-connect/token";
    }

    /** A client that can get tokens for the API and do nothing else. Its service account goes by the given name. */
    Person create(UUID key, String name, UUID organisationId) {
        var nameClaim = new KeycloakClients.Mapper(
                "name",
                "openid-connect",
                "oidc-hardcoded-claim-mapper",
                Map.of(
                        "claim.name",
                        "name",
                        "claim.value",
                        name,
                        "jsonType.label",
                        "String",
                        "access.token.claim",
                        "true"));
        String authorization = authorization();
        clients.create(
                authorization,
                new KeycloakClients.Client(
                        key,
                        clientId(key),
                        "API credential of organisation " + organisationId,
                        /* publicClient= */ false,
                        /* serviceAccountsEnabled= */ true,
                        /* standardFlowEnabled= */ false,
                        /* directAccessGrantsEnabled= */ false,
                        /* fullScopeAllowed= */ false,
                        List.of("basic", "truongan-api"),
                        List.of(),
                        List.of(nameClaim)));
        return new Person(clients.serviceAccount(authorization, key).id(), name);
    }

    String secret(UUID key) {
        return clients.secret(authorization(), key).value();
    }

    /** Whether the client is gone, which it may have been before. */
    boolean remove(UUID key) {
        try {
            clients.delete(authorization(), key);
            return true;
        } catch (RuntimeException failure) {
            if (failure instanceof WebApplicationException answer
                    && answer.getResponse().getStatus() == 404) {
                return true;
            }
            Log.warnf("The client %s may be left in Keycloak, though it opens nothing: %s", clientId(key), failure);
            return false;
        }
    }

    /** Fresh each time: these calls are rare, and a kept token would not outlive a restart of Keycloak. */
    private String authorization() {
        return "Bearer " + manager.getTokens().await().atMost(PATIENCE).getAccessToken();
    }
}
