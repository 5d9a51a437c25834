package vn.truongan.storage;

import java.security.SecureRandom;
import java.util.Base64;

/** The secret part of a link: 256 random bits. Keep only its {@linkplain Hashes hash}. */
public final class LinkSecrets {

    private static final SecureRandom RANDOM = new SecureRandom();
    private static final int BYTES = 32;

    private LinkSecrets() {}

    public static String next() {
        byte[] random = new byte[BYTES];
        RANDOM.nextBytes(random);
        return Base64.getUrlEncoder().withoutPadding().encodeToString(random);
    }
}
