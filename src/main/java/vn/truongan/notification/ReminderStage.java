package vn.truongan.notification;

import java.time.LocalDate;
import vn.truongan.action.ActionNeed;
import vn.truongan.calendar.CalendarKind;
import vn.truongan.status.Schedule;
import vn.truongan.storage.Condition;
import vn.truongan.text.Message;
import vn.truongan.web.DayRange;

/** The reminders of a due date, most urgent first. */
enum ReminderStage {
    ACTION_OVERDUE(NoticeKind.ACTION_OVERDUE, -1),
    OVERDUE(NoticeKind.MEASUREMENT_OVERDUE, -1),
    WITHIN_7_DAYS(NoticeKind.MEASUREMENT_DUE, 7),
    WITHIN_30_DAYS(NoticeKind.MEASUREMENT_DUE, 30),
    WITHIN_60_DAYS(NoticeKind.MEASUREMENT_DUE, 60);

    private final NoticeKind kind;
    private final int daysLeft;

    ReminderStage(NoticeKind kind, int daysLeft) {
        this.kind = kind;
        this.daysLeft = daysLeft;
    }

    NoticeKind kind() {
        return kind;
    }

    /** Rises as the date comes nearer. */
    int urgency() {
        return -daysLeft;
    }

    /** For actions aliased {@code a}, or else the status of sites as {@code t}. */
    Condition reachedOn(LocalDate today) {
        return switch (this) {
            case ACTION_OVERDUE -> ActionNeed.OVERDUE.holdsOn(today);
            case OVERDUE -> Schedule.OVERDUE.holdsFor("t.nextDueOn", today);
            case WITHIN_7_DAYS, WITHIN_30_DAYS, WITHIN_60_DAYS ->
                Condition.of("t.nextDueOn >= :today", "today", today)
                        .and("t.nextDueOn <= :last", "last", today.plusDays(daysLeft));
        };
    }

    Message title(long count, String siteName) {
        return switch (this) {
            case ACTION_OVERDUE -> Message.of("notice_action_overdue", count, siteName);
            case OVERDUE -> Message.of("notice_overdue", count, siteName);
            case WITHIN_7_DAYS, WITHIN_30_DAYS, WITHIN_60_DAYS -> Message.of("notice_due", count, siteName, daysLeft);
        };
    }

    String path(ReminderRecords.StillDue due) {
        CalendarKind entries = this == ACTION_OVERDUE ? CalendarKind.ACTION : CalendarKind.MEASUREMENT;
        return due.count() == 1
                ? entries.pathOf(due.recordId())
                : entries.listOf(new DayRange(due.first(), due.last()));
    }
}
