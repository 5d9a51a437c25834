package vn.truongan.review;

import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import vn.truongan.input.Fields;
import vn.truongan.text.Message;

/**
 * What an authority says in a review.
 *
 * @param deadline null for an acceptance
 * @param months only where it wants the site measured more often
 */
@Schema(name = "NewReview")
public record Demand(
        ReviewKind kind,
        String text,
        @Nullable LocalDate deadline,
        @Nullable Integer months) {
    static final int MAX_TEXT = 4000;

    private static final int MOST_MONTHS = 11;

    static Demand read(Fields fields, LocalDate today) {
        ReviewKind kind = fields.constant("kind", List.of(ReviewKind.values()));
        fields.check();
        boolean accepts = kind == ReviewKind.ACCEPTANCE;
        boolean moreOften = kind == ReviewKind.MEASURE_MORE_OFTEN;
        if (accepts && fields.has("deadline")) {
            fields.reject("deadline", Message.of("review_not_for_kind", kind));
        }
        if (!moreOften && fields.has("months")) {
            fields.reject("months", Message.of("review_not_for_kind", kind));
        }
        return fields.checked(new Demand(
                kind,
                accepts && !fields.has("text") ? "" : fields.paragraph("text", MAX_TEXT),
                accepts ? null : deadline(fields, today),
                moreOften ? fields.wholeNumber("months", 1, MOST_MONTHS) : null));
    }

    static LocalDate deadline(Fields fields, LocalDate today) {
        return fields.date("deadline", today, today.plusYears(1));
    }
}
