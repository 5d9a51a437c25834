package vn.truongan.notification;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vn.truongan.text.Formats;

class MailTimesTest {

    @ParameterizedTest
    @CsvSource({
        "2027-12-31T07:01, 2028-01-01T07:00",
        "2028-01-01T00:00, 2028-01-01T07:00",
        "2028-01-01T06:59, 2028-01-01T07:00",
        "2028-02-28T23:59, 2028-02-29T07:00",
        "2028-02-29T07:01, 2028-03-01T07:00"
    })
    void newsWaitsForVietnamsNextMorning(LocalDateTime happened, LocalDateTime mailed) {
        assertThat(MailTimes.morningAfter(happened.atZone(Formats.VIETNAM).toInstant()))
                .isEqualTo(mailed.atZone(Formats.VIETNAM).toInstant());
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 2", "5, 16", "6, 32", "300, 32"})
    void pausesDoubleUpToAboutHalfAnHour(int failures, int minutes) {
        assertThat(MailTimes.pauseAfter(failures)).hasMinutes(minutes);
    }
}
