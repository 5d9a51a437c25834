package vn.truongan.web;

import io.quarkus.arc.Unremovable;
import io.quarkus.oidc.OidcRedirectFilter;
import io.quarkus.oidc.common.OidcRequestFilter;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import vn.truongan.storage.DatabaseWatch;
import vn.truongan.storage.Outages;
import vn.truongan.storage.ServiceState;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;

/** Asks Keycloak every two seconds whether it is there. While it is not, nobody is sent to it and nothing waits for it. */
@ApplicationScoped
@Unremovable
class SignInWatch implements OidcRedirectFilter, OidcRequestFilter {

    private static final Duration PATIENCE = Duration.ofSeconds(10);

    /** Quarkus would wait for ever. Longer than the watch takes, so that a call that gives up is known for an outage. */
    private static final Duration LONGEST_CALL = PATIENCE.plusSeconds(5);

    private final ServiceState state = new ServiceState("Keycloak");
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final String realmUrl;
    private final DatabaseWatch database;

    SignInWatch(@ConfigProperty(name = "quarkus.oidc.auth-server-url") String realmUrl, DatabaseWatch database) {
        this.realmUrl = realmUrl;
        this.database = database;
    }

    static Refusal refusal() {
        return Refusal.of(Refusal.Kind.UNAVAILABLE, Message.of("outage_sign_in"));
    }

    boolean isUp() {
        return state.isUp();
    }

    @Scheduled(every = "2s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void check() throws InterruptedException {
        check(realmUrl);
    }

    void check(String realm) throws InterruptedException {
        HttpRequest question = HttpRequest.newBuilder(URI.create(realm + "/.well-known/openid-configuration"))
                .timeout(PATIENCE)
                .build();
        try {
            int status = http.send(question, BodyHandlers.discarding()).statusCode();
            if (status == 200) {
                state.answered();
            } else {
                state.failed("status " + status);
            }
        } catch (IOException failure) {
            state.failed(failure);
        }
    }

    /** Keycloak often shares the portal's PostgreSQL, and has only an error to show without it. */
    @Override
    public void filter(OidcRedirectContext redirect) {
        if (!database.isUp()) {
            throw Outages.refusal();
        }
        if (!state.isUp()) {
            throw refusal();
        }
    }

    @Override
    public Uni<Void> filter(OidcRequestFilterContext call) {
        call.request().timeout(LONGEST_CALL.toMillis());
        return state.isUp() ? Uni.createFrom().voidItem() : Uni.createFrom().failure(refusal());
    }
}
