package vn.truongan.security;

import io.netty.util.NetUtil;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.vertx.core.net.SocketAddress;
import io.vertx.ext.web.RoutingContext;
import java.util.HexFormat;
import java.util.Optional;
import org.eclipse.microprofile.jwt.JsonWebToken;

/** Who sent a request. A forwarded address is believed only from a trusted proxy, which Quarkus has seen to. */
final class Clients {

    private static final int IPV6_BYTES = 16;
    private static final int IPV6_NETWORK_BYTES = 8;

    private Clients() {}

    /** The person or API client if there is one, so that an office behind one address shares no allowance. */
    static String of(RoutingContext context) {
        return subject(context).orElseGet(() -> network(address(context)));
    }

    static Optional<String> subject(RoutingContext context) {
        return context.user() instanceof QuarkusHttpUser user
                        && user.getSecurityIdentity().getPrincipal() instanceof JsonWebToken token
                ? Optional.of(token.getSubject())
                : Optional.empty();
    }

    static String address(RoutingContext context) {
        SocketAddress remote = context.request().remoteAddress();
        return remote == null || remote.host() == null ? "unknown" : remote.host();
    }

    /** One subscriber holds a whole /64 of IPv6 addresses. */
    static String network(String address) {
        byte[] bytes = NetUtil.createByteArrayFromIpAddressString(address);
        boolean ipv6 = bytes != null && bytes.length == IPV6_BYTES && !address.contains(".");
        return ipv6 ? HexFormat.of().formatHex(bytes, 0, IPV6_NETWORK_BYTES) : address;
    }
}
