package vn.truongan.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Every sentence, from {@code messages/TOPIC_LANGUAGE.properties}, as {@link java.text.MessageFormat} patterns.
 *
 * <p>A missing key is an error: one language never stands in for the other.
 */
public final class Catalogue {

    private static final List<String> TOPICS = List.of(
            "action",
            "attachment",
            "calculator",
            "calendar",
            "common",
            "declaration",
            "disclosure",
            "dossier",
            "equipment",
            "event",
            "explanation",
            "export",
            "guide",
            "instrument",
            "intake",
            "member",
            "notification",
            "order",
            "organisation",
            "outside",
            "oversight",
            "overview",
            "register",
            "report",
            "result",
            "review",
            "security",
            "signal",
            "site",
            "status",
            "survey",
            "task",
            "upload",
            "yearly");

    private static final Map<Language, Map<String, String>> PATTERNS = Arrays.stream(Language.values())
            .collect(Collectors.toUnmodifiableMap(language -> language, Catalogue::load));

    private Catalogue() {}

    public static Set<String> keys(Language language) {
        return patterns(language).keySet();
    }

    public static String pattern(String key, Language language) {
        String pattern = patterns(language).get(key);
        if (pattern == null) {
            throw new IllegalArgumentException("No message " + key + " in " + language);
        }
        return pattern;
    }

    private static Map<String, String> patterns(Language language) {
        return Objects.requireNonNull(PATTERNS.get(language));
    }

    private static Map<String, String> load(Language language) {
        return TOPICS.stream()
                .flatMap(topic -> entries("/messages/" + topic + "_" + language.code() + ".properties"))
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private static Stream<Map.Entry<String, String>> entries(String resource) {
        Properties properties = new Properties();
        try (InputStream stream = Objects.requireNonNull(Catalogue.class.getResourceAsStream(resource), resource)) {
            properties.load(new InputStreamReader(stream, StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return properties.stringPropertyNames().stream().map(key -> Map.entry(key, properties.getProperty(key)));
    }
}
