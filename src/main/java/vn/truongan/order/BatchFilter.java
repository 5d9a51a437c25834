package vn.truongan.order;

import java.time.LocalDate;
import vn.truongan.status.SiteFilter;
import vn.truongan.storage.Condition;
import vn.truongan.web.DayRange;
import vn.truongan.web.ListRequest;

/** The filters of the list of sites, and a range of due dates. */
record BatchFilter(SiteFilter sites, DayRange due) {

    static BatchFilter of(ListRequest list) {
        return new BatchFilter(SiteFilter.of(list), DayRange.of(list));
    }

    Condition holdsOn(LocalDate today) {
        return sites.holdsOn(today).and(due.holdsFor("t.nextDueOn"));
    }
}
