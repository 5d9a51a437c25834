package vn.truongan.security;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.inject.Inject;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vn.truongan.tenancy.Person;
import vn.truongan.testing.Accounts;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Visitor;
import vn.truongan.testing.Visitor.Page;
import vn.truongan.testing.World;

/** Against real Keycloak, each test with an account of its own. */
@PortalTest
class AccountTest {

    private static final int SECONDS_OF_A_CODE = 30;

    @Inject
    World world;

    String login;
    Person person;

    @BeforeEach
    void register() {
        login = "careful-" + UUID.randomUUID();
        person = world.accounts.newPerson(login);
    }

    @Test
    void aPersonChangesTheirPasswordFromThePortal() {
        Visitor visitor = world.anonymous().signIn(login, Accounts.PASSWORD);
        String chosen = "four other plain words";

        Page asked = visitor.post("/account/password", Map.of());
        Page refused = visitor.submit(asked, Map.of("password-new", "short", "password-confirm", "short"));
        Page back = visitor.submit(refused, Map.of("password-new", chosen, "password-confirm", chosen));

        assertThat(refused.url()).startsWith(world.loginUrl);
        assertThat(back.url()).isEqualTo(world.url + "/account");
        assertThat(back.text("[role=status]")).startsWith("Đã lưu thay đổi");
        assertThat(signInWith(world.anonymous(), chosen).url()).startsWith(world.url);
    }

    @Test
    void onceAnAuthenticatorIsAddedThePasswordIsNotEnough() throws GeneralSecurityException {
        Visitor visitor = world.anonymous().signIn(login, Accounts.PASSWORD);
        Page setUp = visitor.post("/account/one-time-password", Map.of());
        String secret = setUp.html().select("[name=totpSecret]").val();
        Page back = visitor.submit(setUp, Map.of("totp", code(secret, 0), "userLabel", "Phone"));
        assertThat(back.url()).as(back.html().text()).isEqualTo(world.url + "/account");

        Visitor later = world.anonymous();
        Page asked = signInWith(later, Accounts.PASSWORD);

        assertThat(asked.html().select("[name=otp]")).hasSize(1);
        // A code works once, and the next is accepted a little early.
        assertThat(later.submit(asked, Map.of("otp", code(secret, 1))).url()).startsWith(world.url);
    }

    @Test
    void guessingLocksTheAccountAgainstEvenTheRightPassword() {
        for (int guess = 0; guess < 30 && !world.accounts.isLocked(person); guess++) {
            signInWith(world.anonymous(), "guess " + guess);
        }

        assertThat(world.accounts.isLocked(person)).isTrue();
        assertThat(signInWith(world.anonymous(), Accounts.PASSWORD).url()).startsWith(world.loginUrl);
    }

    private Page signInWith(Visitor visitor, String password) {
        return visitor.submit(visitor.visit("/sign-in"), Map.of("username", login, "password", password));
    }

    /** What an authenticator app shows, by RFC 6238. */
    private static String code(String secret, int stepsAhead) throws GeneralSecurityException {
        long step = Instant.now().getEpochSecond() / SECONDS_OF_A_CODE + stepsAhead;
        Mac mac = Mac.getInstance("HmacSHA1");
        mac.init(new SecretKeySpec(secret.getBytes(StandardCharsets.UTF_8), "HmacSHA1"));
        byte[] hash = mac.doFinal(ByteBuffer.allocate(Long.BYTES).putLong(step).array());
        int number = ByteBuffer.wrap(hash).getInt(hash[hash.length - 1] & 0xF) & Integer.MAX_VALUE;
        return "%06d".formatted(number % 1_000_000);
    }
}
