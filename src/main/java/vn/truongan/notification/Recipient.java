package vn.truongan.notification;

import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import vn.truongan.text.Language;

/**
 * Where and how a person is mailed.
 *
 * @param verified by Keycloak
 * @param confirmed by Keycloak, or by a link that was mailed to the address
 * @param askedAddress where such a link was last sent
 */
public record Recipient(
        String subject,
        @Nullable String address,
        boolean verified,
        boolean confirmed,
        String languageName,
        boolean wantsMail,
        @Nullable String askedAddress,
        @Nullable Instant askedAt) {

    public Language language() {
        return Language.valueOf(languageName);
    }

    public boolean isReachable() {
        return confirmed && wantsMail;
    }

    public boolean awaitsConfirmation() {
        return address != null && !confirmed && wantsMail;
    }

    boolean wasAsked() {
        return Objects.equals(address, askedAddress);
    }
}
