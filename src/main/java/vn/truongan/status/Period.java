package vn.truongan.status;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Days on which a site's status stayed the same.
 *
 * @param until the first day of the next period; null for the present one
 */
public record Period(
        LocalDate from,
        @Nullable LocalDate until,
        Exposure exposure,
        boolean declared,
        @Nullable Due due) {

    static Period from(LocalDate day, SiteState state) {
        return new Period(day, null, state.exposure(), state.isDeclared(), state.due());
    }

    boolean isContinuedBy(Period next) {
        return equals(new Period(from, until, next.exposure, next.declared, next.due));
    }

    Period endedOn(LocalDate day) {
        return new Period(from, day, exposure, declared, due);
    }
}
