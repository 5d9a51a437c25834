package vn.truongan.guide;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import vn.truongan.text.Language;

/** Reads the guides from {@code guides/LANGUAGE/ROLE.md} among the resources. */
final class Guides {

    private static final List<String> ROLES = List.of("employer", "lab", "authority");

    private Guides() {}

    static List<Guide> in(Language language) {
        return ROLES.stream()
                .map(role -> Guide.of(role, read("/guides/" + language.code() + "/" + role + ".md")))
                .toList();
    }

    private static String read(String resource) {
        try (InputStream bytes = Objects.requireNonNull(Guides.class.getResourceAsStream(resource), resource)) {
            return new String(bytes.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
