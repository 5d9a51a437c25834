package vn.truongan.operation;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Optional;
import java.util.regex.Pattern;

/** Judges addresses by their spelling alone, so that no name server has a say. */
final class Addresses {

    private static final Pattern LOOPBACK =
            Pattern.compile("([\\w.-]+\\.)?localhost|127(\\.\\d{1,3}){3}|::1|\\[::1]", Pattern.CASE_INSENSITIVE);

    private Addresses() {}

    /** Empty unless the text is an HTTP or HTTPS address with a host, and with no user, query or fragment. */
    static Optional<URI> web(String text) {
        try {
            return Optional.of(new URI(text))
                    .filter(uri -> "http".equals(uri.getScheme()) || "https".equals(uri.getScheme()))
                    .filter(uri -> uri.getRawAuthority() != null
                            && !uri.getRawAuthority().contains("@"))
                    .filter(uri -> uri.getRawQuery() == null && uri.getRawFragment() == null);
        } catch (URISyntaxException notAnAddress) {
            return Optional.empty();
        }
    }

    static boolean isLoopback(URI address) {
        return address.getHost() != null && isLoopback(address.getHost());
    }

    static boolean isLoopback(String host) {
        return LOOPBACK.matcher(host).matches();
    }
}
