package vn.truongan.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import vn.truongan.web.Portal;

/** A route of the portal, found from its own classes, so that a new one cannot go untested. */
public record Route(String method, String path) {

    private static final Pattern PARAMETER = Pattern.compile("([\\w-]+)/\\{(\\w+)[^}]*}");

    public static List<Route> all() {
        return new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("vn.truongan").stream()
                        .filter(type -> type.isAnnotatedWith(Path.class) && !type.isInterface())
                        .flatMap(type -> Stream.of(type.reflect().getDeclaredMethods()))
                        .flatMap(Route::of)
                        .sorted(Comparator.comparing(Route::path).thenComparing(Route::method))
                        .toList();
    }

    public boolean reads() {
        return method.equals("GET");
    }

    public boolean isApi() {
        return path.startsWith(Portal.API);
    }

    public boolean isTenantPage() {
        return path.startsWith(Portal.PAGES);
    }

    /** Whether its address names a record beyond the organisation. */
    public boolean namesARecord() {
        return path.replace(Portal.PAGES, "").contains("{");
    }

    /** Its address, with each parameter filled in by the name of the collection before it, or else by its own. */
    public String address(UUID organisation, Map<String, String> ids) {
        return PARAMETER
                .matcher(path.replace(Portal.PAGES, Portal.home(organisation)))
                .replaceAll(parameter -> {
                    String id = ids.getOrDefault(parameter.group(2), ids.get(parameter.group(1)));
                    assertThat(id).as("A record to try %s on", this).isNotNull();
                    return parameter.group(1) + "/" + id;
                });
    }

    /** Short, and the same whatever its parameters are called: {@code GET ~/sites/{}}. */
    @Override
    public String toString() {
        return method + " " + path.replace(Portal.PAGES, "~").replaceAll("\\{[^}]*}", "{}");
    }

    private static Stream<Route> of(Method method) {
        Path own = method.getAnnotation(Path.class);
        String path = (method.getDeclaringClass().getAnnotation(Path.class).value()
                        + (own == null ? "" : "/" + own.value()))
                .replace("//", "/");
        return Stream.of(method.getAnnotations())
                .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
                .filter(Objects::nonNull)
                .map(verb -> new Route(verb.value(), path));
    }
}
