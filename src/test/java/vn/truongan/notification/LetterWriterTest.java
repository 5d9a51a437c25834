package vn.truongan.notification;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import vn.truongan.tenancy.Caller;
import vn.truongan.text.Language;
import vn.truongan.text.Message;

class LetterWriterTest {

    private final LetterWriter writer = new LetterWriter("https://portal.example", Language.ENGLISH);

    @Test
    void aDigestOfThousandsShowsAFewOfEachKindAndTheMostPressingFirst() {
        List<NoticeView> notices =
                new ArrayList<>(Collections.nCopies(2000, notice(NoticeKind.RESULT, "Result", NoticeState.CURRENT)));
        notices.add(notice(NoticeKind.ACTION_OVERDUE, "Overdue", NoticeState.CURRENT));

        Letter.Part part = writer.digest(bundle(notices), LocalDate.of(2028, 2, 29))
                .parts()
                .get(0);

        assertThat(part.lines())
                .extracting(line -> line.title().text())
                .containsExactly("Overdue", "Result", "Result", "Result", "Result");
        assertThat(part.all().text()).isEqualTo("See 1,996 more");
    }

    @Test
    void usersTextCannotBreakOutOfTheSubject() {
        String name = "Site\r\nBcc: other@example.test\u2028" + "đ".repeat(200);

        Letter alert = writer.alert(bundle(List.of(notice(NoticeKind.EXCEEDANCE, name, NoticeState.CURRENT))));

        assertThat(alert.subjectLine())
                .startsWith("[Trường An] Site Bcc: other@example.test đ")
                .hasSizeLessThan(140);
    }

    @Test
    void anExceedanceThatWasPutRightSaysSoInItsSubject() {
        Letter alert =
                writer.alert(bundle(List.of(notice(NoticeKind.EXCEEDANCE, "Limit exceeded", NoticeState.RESOLVED))));

        assertThat(alert.subjectLine()).isEqualTo("[Trường An] Since resolved: Limit exceeded");
    }

    private static List<LetterWriter.Bundle> bundle(List<NoticeView> notices) {
        return List.of(new LetterWriter.Bundle(Caller.PORTAL, notices));
    }

    private static NoticeView notice(NoticeKind kind, String title, NoticeState state) {
        return new NoticeView(
                UUID.randomUUID(),
                kind,
                Message.of("verbatim", title),
                null,
                null,
                null,
                "",
                Instant.EPOCH,
                state,
                false,
                true);
    }
}
