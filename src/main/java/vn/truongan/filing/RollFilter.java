package vn.truongan.filing;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vn.truongan.province.Province;
import vn.truongan.storage.Condition;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.web.ListRequest;

/** What narrows the roll. */
record RollFilter(
        String words,
        @Nullable Province province,
        @Nullable OrganisationKind kind,
        @Nullable FilingState state,
        @Nullable Boolean late) {

    static RollFilter of(ListRequest list) {
        return new RollFilter(
                list.search(),
                list.filter("province", Province::find),
                list.filter("kind", OrganisationKind.class),
                list.filter("state", FilingState.class),
                list.filter(
                        "late",
                        value -> Optional.of(value)
                                .filter(Set.of("true", "false")::contains)
                                .map(Boolean::valueOf)));
    }

    static RollFilter of(@Nullable Province province) {
        return new RollFilter("", province, null, null, null);
    }

    /** In SQL, over the columns of the roll. */
    Condition holds() {
        return Condition.search("roll.search", words)
                .and("province = :province", "province", province == null ? null : province.code())
                // Written out, so that the plan leaves out all that concerns the other kind.
                .and(kind == null ? Condition.ALWAYS : Condition.of("kind = '" + kind.name() + "'"))
                .and("state = :state", "state", state == null ? null : state.name())
                .and("late = :late", "late", late);
    }
}
