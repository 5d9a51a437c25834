package vn.truongan.testing;

import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import vn.truongan.local.LocalServices;

/** Real PostgreSQL and real Keycloak for every test of the running portal, started once and without demo data. */
public class Services implements QuarkusTestResourceLifecycleManager {

    private Path folder;
    private LocalServices services;

    @Override
    public Map<String, String> start() {
        try {
            folder = Files.createTempDirectory("truongan-tests");
            int portalPort;
            int loginPort;
            try (ServerSocket portal = freePort();
                    ServerSocket login = freePort()) {
                portalPort = portal.getLocalPort();
                loginPort = login.getLocalPort();
            }
            services = LocalServices.start(folder, portalPort, loginPort, false);
            Map<String, String> settings = new HashMap<>(services.portalEnvironment());
            settings.put("quarkus.http.test-port", String.valueOf(portalPort));
            settings.put("tests.login-url", services.loginUrl());
            settings.put("tests.superuser-url", services.superuserJdbcUrl());
            settings.put("tests.data-folder", folder.toString());
            return settings;
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void stop() {
        try {
            if (services != null) {
                services.close();
            }
            FileUtils.deleteDirectory(folder.toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ServerSocket freePort() throws IOException {
        return new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    }
}
