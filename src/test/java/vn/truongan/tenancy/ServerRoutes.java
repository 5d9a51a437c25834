package vn.truongan.tenancy;

import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.File;
import java.util.List;
import java.util.stream.Stream;
import vn.truongan.testing.Route;

/** The routes that no class of the portal declares: those of Quarkus and its extensions, and folders of files. */
@Singleton
class ServerRoutes {

    private Router router;

    void keep(@Observes Router started) {
        router = started;
    }

    List<Route> all() {
        Stream<String> files = Stream.of(new File("src/main/resources/META-INF/resources").listFiles())
                .map(file -> "/" + file.getName() + (file.isDirectory() ? "/*" : ""));
        return Stream.concat(pathsOf(router, ""), files)
                .distinct()
                .map(path -> new Route("GET", path))
                .toList();
    }

    /** A handler with no path, or with a pattern for one, is a filter on other routes. */
    private static Stream<String> pathsOf(Router router, String prefix) {
        return router.getRoutes().stream()
                .filter(route -> route.getPath() != null)
                .flatMap(route -> route.getSubRouter() != null
                        ? pathsOf(route.getSubRouter(), prefix + route.getPath().replaceFirst("/$", ""))
                        : Stream.of(prefix + route.getPath() + (route.isExactPath() ? "" : "*")));
    }
}
