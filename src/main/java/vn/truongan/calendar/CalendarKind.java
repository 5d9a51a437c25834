package vn.truongan.calendar;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import vn.truongan.status.Schedule;
import vn.truongan.text.Message;
import vn.truongan.web.Address;
import vn.truongan.web.DayRange;

/** What a day of the calendar can hold, most pressing first. */
public enum CalendarKind {
    ACTION("/actions/"),
    DIRECTIVE("/directives/"),
    MEASUREMENT("/sites/"),
    EQUIPMENT("/workers/equipment/"),
    VISIT("/orders/");

    private final String records;

    CalendarKind(String records) {
        this.records = records;
    }

    /** The list of this kind on those days, below the organisation's home. */
    public String listOf(DayRange days) {
        return days.narrow(new Address("/calendar/entries", Map.of("kind", List.of(name()))))
                .toString();
    }

    public String pathOf(UUID recordId) {
        return records + recordId;
    }

    /** A visit is a plan, not a duty, and its result takes some days. */
    boolean isOverdue(LocalDate day, LocalDate today) {
        return this != VISIT && Schedule.of(day, today) == Schedule.OVERDUE;
    }

    Message several(long count) {
        return switch (this) {
            case ACTION -> Message.of("calendar_actions", count);
            case DIRECTIVE -> Message.of("calendar_directives", count);
            case MEASUREMENT -> Message.of("calendar_measurements", count);
            case EQUIPMENT -> Message.of("calendar_equipment", count);
            case VISIT -> Message.of("calendar_visits", count);
        };
    }
}
