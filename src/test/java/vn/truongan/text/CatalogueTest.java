package vn.truongan.text;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CatalogueTest {

    private static final Set<String> KEYS = Catalogue.keys(Language.VIETNAMESE);
    private static final Pattern GAP = Pattern.compile("\\{(\\d+)");
    private static final Pattern IN_SOURCE =
            Pattern.compile("(?:Message\\.of|column)\\(\\s*\"(\\w+)\"[,)]|\"(done_\\w+)\"|[{ =(]t:(\\w+)");

    @Test
    void bothLanguagesHaveTheSameKeys() {
        assertThat(Catalogue.keys(Language.ENGLISH)).containsExactlyInAnyOrderElementsOf(KEYS);
    }

    @Test
    void bothLanguagesFillTheSameGapsOfValidPatterns() {
        assertThat(KEYS)
                .allSatisfy(key ->
                        assertThat(gaps(key, Language.ENGLISH)).as(key).isEqualTo(gaps(key, Language.VIETNAMESE)));
    }

    @Test
    void everyKeyThatTheSourceNamesExists() throws IOException {
        Set<String> named = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main"))) {
            for (Path file : files.filter(path -> path.toString().matches(".*\\.(java|html)"))
                    .toList()) {
                String code = Files.readString(file).replaceAll("(?s)/\\*\\*.*?\\*/", "");
                IN_SOURCE
                        .matcher(code)
                        .results()
                        .forEach(match -> Stream.of(match.group(1), match.group(2), match.group(3))
                                .filter(Objects::nonNull)
                                .forEach(named::add));
            }
        }
        assertThat(named).hasSizeGreaterThan(300).isSubsetOf(KEYS);
    }

    @Test
    void anEnumWithLabelsHasOneForEachConstant() {
        List<Message> labels = new ClassFileImporter()
                .importPackages("vn.truongan").stream()
                        .filter(type -> type.isEnum() && type.isTopLevelClass())
                        .map(type -> Stream.of(type.reflect().getEnumConstants())
                                .map(constant -> Message.label((Enum<?>) constant))
                                .toList())
                        .filter(ofEnum -> ofEnum.stream().anyMatch(label -> KEYS.contains(label.key())))
                        .flatMap(List::stream)
                        .toList();
        assertThat(labels).isNotEmpty().extracting(Message::key).isSubsetOf(KEYS);
    }

    private static Set<String> gaps(String key, Language language) {
        String pattern = Catalogue.pattern(key, language);
        // A straight apostrophe would silently quote the rest of the pattern.
        assertThat(new MessageFormat(pattern).toPattern()).as(key).doesNotContain("'");
        return GAP.matcher(pattern).results().map(match -> match.group(1)).collect(Collectors.toSet());
    }
}
