package vn.truongan.guide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import vn.truongan.text.Catalogue;
import vn.truongan.text.Language;

class GuidesTest {

    /** Whoever rewords a button learns here that a guide names it. */
    @ParameterizedTest
    @EnumSource
    void whatIsBoldIsWordForWordOnThePortal(Language language) {
        Set<String> labels = Catalogue.keys(language).stream()
                .map(key -> Catalogue.pattern(key, language))
                .collect(Collectors.toSet());

        List<String> bold = chapters(language).stream()
                .flatMap(chapter -> Jsoup.parse(chapter.html()).select("strong").eachText().stream())
                .toList();

        assertThat(bold).isNotEmpty();
        assertThat(bold.stream().filter(words -> !labels.contains(words)))
                .as("bold in resources/guides/%s, but in no message", language.code())
                .isEmpty();
    }

    @Test
    void bothLanguagesHaveTheSameSteps() {
        assertThat(stepsPerChapter(Language.ENGLISH)).isEqualTo(stepsPerChapter(Language.VIETNAMESE));
    }

    private static List<Integer> stepsPerChapter(Language language) {
        return chapters(language).stream()
                .map(chapter -> Jsoup.parse(chapter.html()).select("li").size())
                .toList();
    }

    private static List<Guide.Chapter> chapters(Language language) {
        return Guides.in(language).stream()
                .flatMap(guide -> guide.chapters().stream())
                .toList();
    }
}
