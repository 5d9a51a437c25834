package vn.truongan.tenancy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import vn.truongan.tenancy.Knock.Answer;

/** What holds for every answer that carries a tenant's records, whose texts begin with {@link Scenes#BAIT}. */
final class Answers {

    private static final Pattern INLINE_CODE = Pattern.compile("<script(?![^>]* src=)|<style|<[^>]* (style|on[a-z]+)=");
    private static final Pattern FORMULA_CELL = Pattern.compile("(?m)(^|[,;])\"?=");
    private static final Pattern FORMULA_ELEMENT = Pattern.compile("<f[ >]");

    private Answers() {}

    static void assertInert(Answer answer) {
        String type = answer.header("Content-Type");
        assertThat(answer.header("Cache-Control")).isEqualTo("no-store");
        if (type.startsWith("text/html")) {
            assertThat(answer.text().contains(Scenes.BAIT))
                    .as("A user's markup")
                    .isFalse();
            assertThat(INLINE_CODE.matcher(answer.text()).results().map(code -> code.group()))
                    .as("What the content security policy would block")
                    .isEmpty();
        } else if (answer.status() == 200 && !type.startsWith("application/json")) {
            assertThat(answer.header("Content-Disposition")).startsWith("attachment;");
        }
        if (type.startsWith("text/csv")) {
            assertThat(answer.text()).doesNotContainPattern(FORMULA_CELL);
        }
        if (type.contains("spreadsheetml")) {
            assertThat(unpacked(answer)).contains("<sheetData").doesNotContainPattern(FORMULA_ELEMENT);
        }
    }

    /** As text, and unpacked if it is a workbook or an archive. */
    static String readable(Answer answer) {
        return answer.text().startsWith("PK") ? unpacked(answer) : answer.text();
    }

    private static String unpacked(Answer answer) {
        StringBuilder text = new StringBuilder();
        // The JDK's streaming reader fails on the ZIP64 entries of a streamed workbook.
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(
                        new SeekableInMemoryByteChannel(answer.response().body()))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                text.append(new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
