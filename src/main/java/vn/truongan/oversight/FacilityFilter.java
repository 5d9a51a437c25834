package vn.truongan.oversight;

import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import vn.truongan.province.Province;
import vn.truongan.site.TransmitterKind;
import vn.truongan.status.SiteFilter;
import vn.truongan.status.Situation;
import vn.truongan.status.StatusSearch;
import vn.truongan.storage.Condition;
import vn.truongan.text.Formats;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;
import vn.truongan.web.Address;
import vn.truongan.web.ListRequest;

/**
 * What narrows an authority's list.
 *
 * @param kind of a transmitter that is in use today
 * @param day a past day whose status is wanted; null for today's
 */
record FacilityFilter(
        SiteFilter site,
        @Nullable Situation situation,
        @Nullable Concern concern,
        @Nullable TransmitterKind kind,
        @Nullable LocalDate day) {

    static FacilityFilter of(ListRequest list, LocalDate today) {
        LocalDate day = list.day("on");
        FacilityFilter filter = new FacilityFilter(
                SiteFilter.of(list),
                list.filter("situation", Situation.class),
                list.filter("concern", Concern.class),
                list.filter("kind", TransmitterKind.class),
                today.equals(day) ? null : day);
        if (filter.site.need() != null) {
            throw Refusal.of(Refusal.Kind.MALFORMED, Message.of("refusal_bad_parameter", "need"));
        }
        if (filter.day != null && filter.concern != null) {
            throw Refusal.of(Refusal.Kind.MALFORMED, Message.of("oversight_concern_is_of_today"));
        }
        return filter;
    }

    /** A part of the jurisdiction, which every figure of the first page can be narrowed to. */
    static FacilityFilter scope(@Nullable Province province, @Nullable TransmitterKind kind) {
        return new FacilityFilter(new SiteFilter("", null, null, province, null), null, null, kind, null);
    }

    FacilityFilter with(@Nullable Concern other) {
        return new FacilityFilter(site, situation, other, kind, day);
    }

    FacilityFilter on(@Nullable LocalDate other) {
        return new FacilityFilter(site, situation, concern, kind, other);
    }

    /** For a status aliased {@code t}. The words are left to a {@link StatusSearch}. */
    Condition holdsApartFromWordsOn(LocalDate today) {
        return site.holdsApartFromWordsOn(today)
                .and(concern == null ? Condition.ALWAYS : concern.holdsOn(today))
                .and(hasSituationAndKindOn(today));
    }

    /** For a period, as {@link SiteFilter#heldOn}. */
    Condition heldOn(LocalDate past) {
        return site.heldOn(past).and(hasSituationAndKindOn(past));
    }

    /** Whether it is a whole scope, apart from its concern. */
    boolean isScope() {
        return equals(scope(site.province(), kind).with(concern));
    }

    private Condition hasSituationAndKindOn(LocalDate asOf) {
        return (situation == null ? Condition.ALWAYS : situation.holdsOn(asOf))
                .and("array_contains(t.kinds, :kind)", "kind", kind == null ? null : kind.name());
    }

    /** The list of a scope, or of one concern or past day in it. */
    Address address() {
        Province province = site.province();
        return new Address("/sites", Map.of())
                .withAny("province", province == null ? null : province.code())
                .withAny("kind", kind)
                .withAny("concern", concern)
                .withAny("on", day == null ? null : Formats.date(day));
    }
}
