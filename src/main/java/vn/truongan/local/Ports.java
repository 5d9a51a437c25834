package vn.truongan.local;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;

/** The two ports that people and API clients connect to. */
record Ports(int portal, int login) {

    static final String LOOPBACK = "127.0.0.1";

    private static final int HIGHEST = 65_535;

    Ports {
        requireValid(portal, "--port");
        requireValid(login, "--login-port");
        if (portal == login) {
            throw new LaunchFailure("--port and --login-port must differ, but both are " + portal + ".");
        }
    }

    String portalUrl() {
        return "http://localhost:" + portal;
    }

    String loginUrl() {
        return "http://localhost:" + login;
    }

    void requireFree() throws IOException {
        requireFree(portal, "--port");
        requireFree(login, "--login-port");
    }

    /** A free port that is neither of these two, which may not be bound yet. */
    int another() throws IOException {
        int port;
        do {
            port = tryBinding(0);
        } while (port == portal || port == login);
        return port;
    }

    private static void requireValid(int port, String flag) {
        if (port < 1 || port > HIGHEST) {
            throw new LaunchFailure("%s must be between 1 and %d, not %d.".formatted(flag, HIGHEST, port));
        }
    }

    private static void requireFree(int port, String flag) throws IOException {
        try {
            tryBinding(port);
        } catch (BindException e) {
            throw new LaunchFailure(
                    "Port %d is not available (%s). Choose another with %s.".formatted(port, e.getMessage(), flag), e);
        }
    }

    private static int tryBinding(int port) throws IOException {
        try (var socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
            return socket.getLocalPort();
        }
    }
}
