package vn.truongan.organisation;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import vn.truongan.input.Fields;
import vn.truongan.text.Message;

/** The published notice that a lab is eligible to monitor workplaces (Decree 44/2016 Art. 33, 34). */
public record EligibilityNotice(String number, String issuer, LocalDate publishedOn, boolean coversRadio) {

    /** The year of that decree. */
    private static final LocalDate EARLIEST = LocalDate.of(2016, 1, 1);

    static EligibilityNotice read(Fields fields, LocalDate today) {
        return new EligibilityNotice(
                fields.text("noticeNumber", 100),
                fields.text("noticeIssuer", 200),
                fields.date("noticePublishedOn", EARLIEST, today),
                fields.constant("noticeScope", List.of(NoticeScope.values())) == NoticeScope.COVERS_RADIO);
    }

    public Message citation() {
        return Message.of("lab_notice_citation", number, issuer, publishedOn);
    }

    public NoticeScope scope() {
        return coversRadio ? NoticeScope.COVERS_RADIO : NoticeScope.OTHER_FACTORS;
    }

    Map<String, Object> asFormValues() {
        return Map.of(
                "noticeNumber",
                number,
                "noticeIssuer",
                issuer,
                "noticePublishedOn",
                publishedOn,
                "noticeScope",
                scope());
    }
}
