package vn.truongan.signal;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import vn.truongan.province.Province;
import vn.truongan.storage.Condition;
import vn.truongan.survey.EnteredBy;
import vn.truongan.web.ListRequest;

/**
 * What the list is narrowed to: a signal passes if one of its surveys does. Null narrows nothing.
 *
 * @param since the earliest that a survey came to count in it
 */
record SignalFilter(
        String words,
        @Nullable SignalKind kind,
        @Nullable EnteredBy enteredBy,
        @Nullable Province province,
        @Nullable Instant since) {
    static SignalFilter of(ListRequest list) {
        return new SignalFilter(
                list.search(),
                list.filter("kind", SignalKind.class),
                list.filter("enteredBy", EnteredBy.class),
                list.filter("province", Province::find),
                null);
    }

    /** In SQL, over evidence {@code e} and its survey {@code v}. */
    Condition condition() {
        return Condition.search("v.search", words)
                .and("e.kind = :kind", "kind", kind == null ? null : kind.name())
                .and(
                        "(v.order_id is null) = :outside",
                        "outside",
                        enteredBy == null ? null : enteredBy == EnteredBy.EMPLOYER)
                .and("v.province = :province", "province", province == null ? null : province.code())
                .and("e.noted_at >= :notedSince", "notedSince", since);
    }
}
