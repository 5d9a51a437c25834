package vn.truongan.calendar;

import java.time.LocalDate;
import java.util.UUID;
import vn.truongan.text.Message;
import vn.truongan.web.DayRange;

/**
 * One entry of the calendar, or a count that stands for many of a kind.
 *
 * @param key tells it from the employer's other items, and stays the same when an entry's date moves
 * @param path below the organisation's home
 */
public record CalendarItem(
        String key, CalendarKind kind, LocalDate day, Message title, String detail, String path, boolean overdue) {

    static CalendarItem one(
            CalendarKind kind, LocalDate day, UUID recordId, String siteName, String detail, LocalDate today) {
        return new CalendarItem(
                kind + "/" + recordId,
                kind,
                day,
                Message.of("verbatim", siteName),
                detail,
                kind.pathOf(recordId),
                kind.isOverdue(day, today));
    }

    static CalendarItem several(CalendarKind kind, LocalDate day, long count, LocalDate today) {
        return new CalendarItem(
                kind + "/" + day,
                kind,
                day,
                kind.several(count),
                "",
                kind.listOf(new DayRange(day, day)),
                kind.isOverdue(day, today));
    }

    static CalendarItem severalOverdue(CalendarKind kind, LocalDate earliest, long count, LocalDate today) {
        return new CalendarItem(
                kind + "/overdue",
                kind,
                earliest,
                kind.several(count),
                "",
                kind.listOf(new DayRange(null, today.minusDays(1))),
                true);
    }
}
