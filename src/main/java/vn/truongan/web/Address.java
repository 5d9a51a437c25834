package vn.truongan.web;

import io.netty.handler.codec.http.QueryStringDecoder;
import io.netty.handler.codec.http.QueryStringEncoder;
import io.vertx.ext.web.RoutingContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The address of the current request, from which links to its variants are made. */
public record Address(String path, Map<String, List<String>> query) {

    static Address of(RoutingContext request) {
        return new Address(
                request.normalizedPath(),
                new QueryStringDecoder(request.request().uri()).parameters());
    }

    public String parameter(String name) {
        return query.getOrDefault(name, List.of()).stream()
                .findFirst()
                .orElse("")
                .strip();
    }

    public Address with(String name, Object value) {
        Map<String, List<String>> changed = new LinkedHashMap<>(query);
        changed.put(name, List.of(value.toString()));
        return new Address(path, changed);
    }

    /** A null leaves the address as it is. */
    public Address withAny(String name, @Nullable Object value) {
        return value == null ? this : with(name, value);
    }

    /** Whether it asks for anything but the start of the whole list. */
    public boolean narrowsList() {
        return query.keySet().stream()
                .anyMatch(name -> !name.equals(RequestLanguage.PARAMETER)
                        && !parameter(name).isEmpty());
    }

    /** Whether it narrows a list by more than its search box. */
    public boolean filtersList() {
        return with("q", "").with("page", "").narrowsList();
    }

    public Address append(String suffix) {
        return new Address(path + suffix, query);
    }

    @Override
    public String toString() {
        QueryStringEncoder encoder = new QueryStringEncoder(path);
        query.forEach((name, values) -> values.forEach(value -> encoder.addParam(name, value)));
        return encoder.toString();
    }
}
