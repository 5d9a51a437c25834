package vn.truongan.calendar;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import vn.truongan.text.Message;

/** A month laid out in whole weeks, which begin on Monday. */
public record MonthSheet(YearMonth month, List<Day> days) {

    /** A day of a neighbouring month only fills its week. */
    public record Day(LocalDate date, boolean inMonth, boolean today, List<CalendarItem> items) {

        public Message weekday() {
            return Message.label(date.getDayOfWeek());
        }
    }

    static MonthSheet of(YearMonth month, List<CalendarItem> items, LocalDate today) {
        Map<LocalDate, List<CalendarItem>> byDay = items.stream().collect(Collectors.groupingBy(CalendarItem::day));
        LocalDate first = month.atDay(1).with(TemporalAdjusters.previousOrSame(DayOfWeek.MONDAY));
        LocalDate end = month.atEndOfMonth().with(TemporalAdjusters.next(DayOfWeek.MONDAY));
        return new MonthSheet(
                month,
                first.datesUntil(end)
                        .map(date -> new Day(
                                date,
                                YearMonth.from(date).equals(month),
                                date.equals(today),
                                byDay.getOrDefault(date, List.of())))
                        .toList());
    }

    public Message title() {
        return Message.of("calendar_month", month.getMonthValue(), String.valueOf(month.getYear()));
    }

    public List<Day> firstWeek() {
        return days.subList(0, DayOfWeek.values().length);
    }

    public boolean hasItems() {
        return days.stream().anyMatch(day -> !day.items.isEmpty());
    }

    public YearMonth previous() {
        return month.minusMonths(1);
    }

    public YearMonth next() {
        return month.plusMonths(1);
    }
}
