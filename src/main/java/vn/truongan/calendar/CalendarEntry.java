package vn.truongan.calendar;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.LocalDate;
import java.util.UUID;
import org.hibernate.annotations.Immutable;

/** A row of the view that gathers the dates which other features keep. */
@Entity
@Immutable
class CalendarEntry {

    @Id
    private UUID recordId;

    @Column
    private UUID employerId;

    @Column
    @Enumerated(EnumType.STRING)
    private CalendarKind kind;

    @Column
    private LocalDate fallsOn;

    @Column
    private String siteName;

    @Column
    private String detail;

    @Column
    private String search;

    CalendarEntry() {}

    CalendarItem item(LocalDate today) {
        return CalendarItem.one(kind, fallsOn, recordId, siteName, detail, today);
    }
}
